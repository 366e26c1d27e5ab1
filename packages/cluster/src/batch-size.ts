/** How much longer than the quickest round trip a batch may take, and so delay a heartbeat on the same link. */
const DELAY_MILLISECONDS = 250;

const MOST_PIECES = 128;

/** How many pieces of a payload to move in one command: many on a fast link, and down to one on a slow link. */
export class BatchSize {
  pieces = 1;
  #quickest = Number.POSITIVE_INFINITY;

  /** Scales the size by how early or late a batch was. It at most doubles, in case the batch was lucky. */
  record(pieces: number, milliseconds: number): void {
    this.#quickest = Math.min(this.#quickest, milliseconds);
    const scale = (this.#quickest + DELAY_MILLISECONDS) / milliseconds;
    // The last batch of a payload may be short, and its being early is no reason to shrink.
    if (scale >= 1) this.pieces = Math.max(this.pieces, Math.ceil(pieces * Math.min(scale, 2)));
    else this.pieces = Math.max(1, Math.floor(pieces * scale));
    this.pieces = Math.min(this.pieces, MOST_PIECES);
  }
}
