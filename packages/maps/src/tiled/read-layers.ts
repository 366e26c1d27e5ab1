// Takes a map's layers out of their groups, and merges its tile layers.

import type { Point, Size, Warn } from "@evolevel/contract";
import { formatCount, type Json, objectsIn, quote } from "@evolevel/formats";
import { DEEPEST_GROUP, MOST_CELLS_IN_ALL_LAYERS } from "./limits.js";
import { VARIANT_LAYER } from "./names.js";
import { readCells } from "./read-cells.js";
import { type Meanings, TILE_BITS } from "./read-tilesets.js";

/** The size of a map, and of its tiles in pixels. */
export interface Grid extends Size {
  readonly tile: Size;
}

/** A layer, and the pixels by which it and its groups are offset. */
export interface PlacedLayer extends Point {
  readonly layer: Json;
}

export function numberOf(value: unknown): number {
  return typeof value === "number" ? value : value === undefined ? 0 : Number.NaN;
}

export function warnOfSkipped({ name }: Json, warn: Warn): void {
  warn(`Skipped the layer ${quote(name)}, which is hidden or holds no tiles.`);
}

/** The visible layers of tiles and of objects, from the bottom up. */
export function flattenLayers(group: PlacedLayer, warn: Warn, depth = 0): PlacedLayer[] {
  if (depth > DEEPEST_GROUP) throw new SyntaxError(`Its groups are nested more than ${DEEPEST_GROUP} deep.`);
  return objectsIn(group.layer.layers, "layers").flatMap((layer) => {
    const placed = { layer, x: group.x + numberOf(layer.offsetx), y: group.y + numberOf(layer.offsety) };
    const isVisible = layer.visible !== false;
    if (layer.type === "objectgroup" && (isVisible || layer.name === VARIANT_LAYER)) return placed;
    if (isVisible && layer.type === "tilelayer") return placed;
    if (isVisible && layer.type === "group") return flattenLayers(placed, warn, depth + 1);
    warnOfSkipped(layer, warn);
    return [];
  });
}

function paint(tiles: Uint8Array, placed: PlacedLayer, grid: Grid, meanings: Meanings, warn: Warn): void {
  const { width, height } = grid;
  const name = quote(placed.layer.name);
  const [across, down] = [placed.x / grid.tile.width, placed.y / grid.tile.height];
  if (!Number.isInteger(across) || !Number.isInteger(down)) {
    throw new SyntaxError(
      `The layer ${name} is offset by ${placed.x},${placed.y} pixels, but must be offset by whole tiles.`,
    );
  }
  const cells = readCells(placed.layer, tiles.length);
  let lost = 0;
  for (let at = 0; at < tiles.length; at++) {
    const gid = cells[at] & TILE_BITS;
    if (gid === 0) continue;
    const column = at % width;
    const row = Math.floor(at / width);
    const tile = meanings.tiles.get(gid);
    if (tile === undefined)
      throw new SyntaxError(`In the layer ${name}, the tile at ${column},${row} ${meanings.otherwise}.`);
    const x = column + across;
    const y = row + down;
    if (x >= 0 && x < width && y >= 0 && y < height) tiles[y * width + x] = tile;
    else lost++;
  }
  if (lost > 0) warn(`Lost ${lost} tiles that the offset of the layer ${name} puts outside the map.`);
}

/** Upper layers cover lower ones. */
export function mergeTileLayers(
  all: readonly PlacedLayer[],
  grid: Grid,
  meanings: Meanings,
  warn: Warn,
): Uint8Array {
  const layers = all.filter(({ layer }) => layer.type === "tilelayer");
  if (layers.length === 0) throw new SyntaxError("It has no visible tile layer.");
  const tiles = new Uint8Array(grid.width * grid.height);
  if (layers.length * tiles.length > MOST_CELLS_IN_ALL_LAYERS) {
    throw new SyntaxError(
      `Its ${layers.length} tile layers have over the limit of ${formatCount(MOST_CELLS_IN_ALL_LAYERS)} cells in all.`,
    );
  }
  for (const layer of layers) paint(tiles, layer, grid, meanings, warn);
  return tiles;
}
