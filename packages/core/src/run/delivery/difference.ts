import type { Level } from "../../contract/level.js";

/** The commonest tile of each row: sky, ground or rock. */
export function backgroundOf({ width, height, tiles }: Level): Uint8Array {
  const counts = new Int32Array(256);
  return new Uint8Array(height).map((_, y) => {
    let commonest = 0;
    counts.fill(0);
    for (let at = y * width; at < (y + 1) * width; at++) {
      if (++counts[tiles[at]] > counts[commonest]) commonest = tiles[at];
    }
    return commonest;
  });
}

/** Of the tiles that are not background in both levels, the share that differ. */
export function difference(one: Level, other: Level, background: Uint8Array): number {
  let differing = 0;
  let shared = 0;
  for (let y = 0, at = 0; y < one.height; y++) {
    for (const end = at + one.width; at < end; at++) {
      if (one.tiles[at] !== other.tiles[at]) differing++;
      else if (one.tiles[at] !== background[y]) shared++;
    }
  }
  return differing === 0 ? 0 : differing / (differing + shared);
}
