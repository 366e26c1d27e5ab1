// The objects of a map, measured in tiles.
import type { Level, Properties, Region } from "@evolevel/contract";
import { SHOWN_AS } from "./names.js";
import type { Role } from "./roles.js";

export interface LevelObject extends Region {
  readonly name: string;
  readonly type: string;
  /** The tile whose picture the object shows. Without a tile, the object is a rectangle. */
  readonly tile?: number;
  readonly properties?: Properties;
}

/** Takes the objects out of a level's tiles, so that a game draws none twice. The level's marks become objects too. */
export function liftObjects(
  level: Level,
  roles: readonly Role[],
): { tiles: Uint8Array; objects: LevelObject[] } {
  const { width, marks = {} } = level;
  const tiles = level.tiles.slice();
  const objects: LevelObject[] = [];
  for (let x = 0; x < width; x++) {
    for (let y = 0, at = x; y < level.height; y++, at += width) {
      const tile = tiles[at];
      const { name, object: type, on, tail, properties } = roles[tile];
      if (type === undefined) continue;
      tiles[at] = on ?? 0;
      let height = 1;
      while (tail !== undefined && tiles[at + height * width] === tail) tiles[at + height++ * width] = 0;
      const hasPicture = on === undefined && tail === undefined;
      objects.push({ name, type, x, y, width: 1, height, tile: hasPicture ? tile : undefined, properties });
    }
  }
  for (const [name, points] of Object.entries(marks))
    for (const { x, y } of points) objects.push({ name, type: name, x, y, width: 1, height: 1 });
  return { tiles, objects };
}

/** A rectangle for each run of cells that would be read as another tile. */
export function variantsOf(
  { width, tiles }: Level,
  roles: readonly Role[],
  shownAs: readonly number[],
): LevelObject[] {
  const objects: LevelObject[] = [];
  for (let first = 0, end = 1; first < tiles.length; first = end++) {
    const tile = tiles[first];
    if (shownAs[tile] === tile) continue;
    while (end % width > 0 && tiles[end] === tile) end++;
    objects.push({
      name: roles[tile].name,
      type: "variant",
      x: first % width,
      y: Math.floor(first / width),
      width: end - first,
      height: 1,
      properties: { ...roles[tile].properties, [SHOWN_AS]: roles[shownAs[tile]].name },
    });
  }
  return objects;
}
