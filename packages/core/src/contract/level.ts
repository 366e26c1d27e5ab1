export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A byte a tile, row by row from the top. A byte is the tile's place in its domain's legend. */
export interface Level extends Size {
  readonly tiles: Uint8Array;
}
