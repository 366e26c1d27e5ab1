// Puts a map's objects back among the tiles and marks of its level.

import type { Point, Warn } from "@evolevel/contract";
import { checkLimit, type Json, objectsIn, quote } from "@evolevel/formats";
import { MOST_CELLS, MOST_OBJECTS } from "./limits.js";
import { OBJECT_LAYER, SHOWN_AS, VARIANT_LAYER } from "./names.js";
import { cellsOf } from "./object-cells.js";
import { propertiesOf } from "./properties.js";
import { isCell } from "./read-cells.js";
import { type Grid, type PlacedLayer, warnOfSkipped } from "./read-layers.js";
import { type Meanings, TILE_BITS } from "./read-tilesets.js";
import type { Role } from "./roles.js";

/** A level while it is read. */
export interface Draft {
  readonly grid: Grid;
  readonly roles: readonly Role[];
  readonly meanings: Meanings;
  readonly tiles: Uint8Array;
  /** A list for each kind of mark that the map names. */
  readonly marks: ReadonlyMap<unknown, Point[]>;
}

const MOST_WARNINGS = 10;

/** Tiled 1.9 called an object's type its class. */
const typeOf = (object: Json): unknown => object.type || object.class;

function tileOf(object: Json, { roles, meanings }: Draft): number | undefined {
  const find = (isIt: (role: Role) => boolean): number | undefined => {
    const tile = roles.findIndex(isIt);
    return tile < 0 ? undefined : tile;
  };
  const shown = isCell(object.gid) ? meanings.tiles.get(object.gid & TILE_BITS) : undefined;
  const named = find((role) => role.object !== undefined && role.name === object.name);
  // Replacing an object's tile in Tiled leaves the old name, so the tile wins. In a user's tileset, one tile may show
  // several objects, so the name wins.
  const tile = meanings.isMapped ? (named ?? shown) : (shown ?? named);
  return tile ?? find((role) => role.object !== undefined && role.object === typeOf(object));
}

/** A variant applies only where the cell has not been painted over since the map was written. */
function placeVariants(objects: readonly Json[], layer: PlacedLayer, { grid, roles, tiles }: Draft): void {
  let covered = 0;
  for (const object of objects) {
    const [tile, shown] = [object.name, propertiesOf(object).get(SHOWN_AS)].map((name) =>
      roles.findIndex((role) => role.name === name),
    );
    if (tile < 0) continue;
    const { x, y, width } = cellsOf(object, layer, grid);
    covered += width;
    if (covered > MOST_CELLS) throw new SyntaxError(`The objects of the layer "${VARIANT_LAYER}" overlap.`);
    const first = y * grid.width + x;
    for (let at = first; at < first + width; at++) if (tiles[at] === shown) tiles[at] = tile;
  }
}

/** Returns whether the object stands for a tile or a mark of the level. */
function placeObject(object: Json, layer: PlacedLayer, draft: Draft, warn: Warn): boolean {
  const { grid, roles, tiles, marks } = draft;
  const points = marks.get(typeOf(object)) ?? marks.get(object.name);
  const tile = tileOf(object, draft);
  if (object.visible === false || (!points && tile === undefined)) return false;
  const { x, y, height } = cellsOf(object, layer, grid);
  if (points || tile === undefined) {
    points?.push({ x, y });
    return true;
  }
  const { name, on, tail } = roles[tile];
  // An object that was stretched is placed at its bottom row.
  const top = tail === undefined ? y + height - 1 : y;
  for (let row = top; row < y + height; row++) {
    const at = row * grid.width + x;
    const under = roles[tiles[at]].name;
    if (row === top && on !== undefined && tiles[at] !== on && tiles[at] !== tile) {
      warn(
        `Skipped the object "${name}" at ${x},${row}, which lies on ${under} but must lie on ${roles[on].name}.`,
      );
      break;
    }
    if (on === undefined && tiles[at] !== 0)
      warn(`The object "${name}" replaces the ${under} at ${x},${row}.`);
    tiles[at] = row === top ? tile : (tail ?? tile);
  }
  return true;
}

export function placeObjects(all: readonly PlacedLayer[], draft: Draft, warn: Warn): void {
  const groups = all
    .filter(({ layer }) => layer.type === "objectgroup")
    .map((placed) => ({ placed, objects: objectsIn(placed.layer.objects ?? [], "objects") }));
  const count = groups.reduce((sum, { objects }) => sum + objects.length, 0);
  checkLimit(count, MOST_OBJECTS, "objects");
  const holdsVariants = ({ layer }: PlacedLayer): boolean => layer.name === VARIANT_LAYER;
  for (const { placed, objects } of groups) if (holdsVariants(placed)) placeVariants(objects, placed, draft);

  let warnings = 0;
  const warnOfFew: Warn = (message) => {
    if (++warnings <= MOST_WARNINGS) warn(message);
  };
  for (const { placed, objects } of groups.filter((group) => !holdsVariants(group.placed))) {
    const { layer } = placed;
    const others = objects.filter((object) => !placeObject(object, placed, draft, warnOfFew));
    if (others.length === objects.length && layer.name !== OBJECT_LAYER) warnOfSkipped(layer, warn);
    else if (others.length > 0) {
      warn(
        `Skipped ${others.length} of the objects in the layer ${quote(layer.name)} as hidden or unknown, such as ${quote(others[0].name)}.`,
      );
    }
  }
  if (warnings > MOST_WARNINGS) warn(`${warnings - MOST_WARNINGS} more objects lie on the wrong tiles.`);
}
