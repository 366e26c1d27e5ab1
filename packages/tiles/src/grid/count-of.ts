export function countOf(tiles: Uint8Array, tile: number): number {
  let count = 0;
  for (let at = 0; at < tiles.length; at++) if (tiles[at] === tile) count++;
  return count;
}
