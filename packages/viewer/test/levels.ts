import { TILES } from "@evolevel/platformer/physics";

export function levelOf(rows, game?) {
  const tiles = Uint8Array.from(rows.join(""), (one) => TILES.findIndex(({ symbol }) => symbol === one));
  return { width: rows[0].length, height: rows.length, tiles, game };
}
