import type { Level, Warn } from "@evolevel/core";
import { checkEnds, checkSize } from "./check-level.js";
import { narrowPipes } from "./full-width.js";
import { TILESET } from "./tileset.js";

type Json = Readonly<Record<string, unknown>>;

/** The top four bits of a cell flip and turn its tile. */
const TILE_BITS = 0x0fffffff;
const DEEPEST_GROUP = 32;

function objectsIn(value: unknown, what: string): Json[] {
  if (Array.isArray(value) && value.every((item) => typeof item === "object" && item !== null)) return value;
  throw new SyntaxError(`Its ${what} must be a list of objects, as in a map that Tiled saves as JSON.`);
}

function nameOf({ name }: Json): string {
  return JSON.stringify(typeof name === "string" ? name.slice(0, 40) : "");
}

function tileLayersIn(layers: unknown, warn: Warn, depth = 0): Json[] {
  return objectsIn(layers, "layers").flatMap((layer) => {
    if (layer.visible !== false && layer.type === "tilelayer") return [layer];
    if (layer.visible !== false && layer.type === "group" && depth < DEEPEST_GROUP)
      return tileLayersIn(layer.layers, warn, depth + 1);
    warn(`Skipped the layer ${nameOf(layer)}, which is hidden or holds no tiles.`);
    return [];
  });
}

function decodeBase64(text: string): number[] | undefined {
  if (!/^[A-Za-z0-9+/]*={0,2}$/.test(text) || text.length % 4 !== 0) return undefined;
  const { buffer } = Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  return buffer.byteLength % 4 === 0 ? [...new Uint32Array(buffer)] : undefined;
}

function cellsOf(layer: Json, count: number): number[] {
  if (layer.compression) {
    throw new SyntaxError(
      `The layer ${nameOf(layer)} is compressed; set the map's tile layer format to CSV in Tiled.`,
    );
  }
  const cells = typeof layer.data === "string" ? decodeBase64(layer.data) : layer.data;
  if (
    Array.isArray(cells) &&
    cells.length === count &&
    cells.every((cell) => Number.isInteger(cell) && cell >= 0)
  )
    return cells;
  throw new SyntaxError(
    `The layer ${nameOf(layer)} must hold ${count} tile numbers, one for each cell of the map.`,
  );
}

function firstIdOf(tilesets: unknown): number {
  const isOurs = (text: unknown): boolean => typeof text === "string" && text.includes(TILESET.name);
  const ours = objectsIn(tilesets, "tilesets").find(({ name, source, image }) =>
    [name, source, image].some(isOurs),
  );
  if (Number.isInteger(ours?.firstgid)) return Number(ours?.firstgid);
  throw new SyntaxError(
    `It lacks the tileset "${TILESET.name}", so its tiles have no meaning here; start from a converted level.`,
  );
}

function parseMap(text: string): Json & { width: number; height: number } {
  let map: Json | null;
  try {
    map = JSON.parse(text);
  } catch (cause) {
    throw new SyntaxError(`It is not valid JSON: ${(cause as Error).message.replace(/\s+/g, " ")}.`);
  }
  if (
    map?.orientation !== "orthogonal" ||
    map.infinite ||
    !Number.isInteger(map.width) ||
    !Number.isInteger(map.height)
  ) {
    throw new SyntaxError("It must be a Tiled map that is orthogonal and has a fixed width and height.");
  }
  return { ...map, width: Number(map.width), height: Number(map.height) };
}

/** Upper layers cover lower ones. */
export function readTiled(text: string, warn: Warn): Level {
  const map = parseMap(text);
  const { width, height } = map;
  checkSize(map);
  const firstId = firstIdOf(map.tilesets);
  const layers = tileLayersIn(map.layers, warn);
  if (layers.length === 0) throw new SyntaxError("It has no visible tile layer.");
  const tiles = new Uint8Array(width * height);
  for (const layer of layers) {
    cellsOf(layer, tiles.length).forEach((cell, at) => {
      const id = cell & TILE_BITS;
      if (id === 0) return;
      if (id < firstId || id >= firstId + TILESET.tileNames.length) {
        throw new SyntaxError(
          `In the layer ${nameOf(layer)}, the tile at ${at % width},${Math.floor(at / width)} is not of the tileset "${TILESET.name}".`,
        );
      }
      tiles[at] = id - firstId + 1;
    });
  }
  const level = narrowPipes({ width, height, tiles }, warn);
  checkEnds(level, warn);
  return level;
}
