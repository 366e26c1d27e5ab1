/** A batch may take this much longer than the quickest round trip. It delays heartbeats on the link by as much. */
const DELAY_MILLISECONDS = 250;

const MOST_PIECES = 128;

/** How many pieces of a payload to move in one command: many on a fast link, and down to one on a slow link. */
export class BatchSize {
  pieces = 1;
  #quickest = Number.POSITIVE_INFINITY;

  /** Adjusts the size to how long a batch took. The size at most doubles, in case the batch was fast by chance. */
  record(pieces: number, milliseconds: number): void {
    this.#quickest = Math.min(this.#quickest, milliseconds);
    const scale = (this.#quickest + DELAY_MILLISECONDS) / milliseconds;
    // The last batch of a payload may be small, so a fast batch never lowers the size.
    if (scale >= 1) this.pieces = Math.max(this.pieces, Math.ceil(pieces * Math.min(scale, 2)));
    else this.pieces = Math.max(1, Math.floor(pieces * scale));
    this.pieces = Math.min(this.pieces, MOST_PIECES);
  }
}
