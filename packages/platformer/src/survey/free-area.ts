import type { Kept, Size } from "@evolevel/contract";

/** The part of a level that a run may change, and so the only part that the design metrics measure. */
export class FreeArea {
  readonly width: number;
  readonly height: number;
  /** For each tile, 1 if it is kept, and so not measured. */
  readonly isKept: Uint8Array;
  /** The columns that have a free tile, from left to right. */
  readonly columns: Int32Array;

  /** Without `kept`, the whole level is free. */
  constructor({ width, height }: Size, kept?: Kept) {
    this.width = width;
    this.height = height;
    this.isKept = kept?.isKept ?? new Uint8Array(width * height);
    const hasFreeTile = new Uint8Array(width);
    for (let at = 0; at < this.isKept.length; at++) if (!this.isKept[at]) hasFreeTile[at % width] = 1;
    this.columns = Int32Array.from(hasFreeTile.keys()).filter((x) => hasFreeTile[x]);
  }

  /** What a count is multiplied by to give a density per 100 free columns. */
  get densityScale(): number {
    return 100 / Math.max(1, this.columns.length);
  }

  /** For each column, 1 if all its tiles from `lowest` to `highest` rows above the bottom row are free. */
  freeColumnsAt(lowest: number, highest: number = lowest): Uint8Array {
    const { width, height, isKept } = this;
    const isFree = new Uint8Array(width).fill(1);
    for (let y = Math.max(0, height - 1 - highest); y < height - lowest; y++) {
      for (let x = 0; x < width; x++) if (isKept[y * width + x]) isFree[x] = 0;
    }
    return isFree;
  }
}
