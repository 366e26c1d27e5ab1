import type { Level, Point, Warn } from "@evolevel/contract";
import { domainFor } from "@evolevel/contract/helpers";
import { formatCount, type Json, quote } from "@evolevel/formats";
import { readGame } from "./game-properties.js";
import { MOST_CELLS } from "./limits.js";
import type { MapDomain } from "./model.js";
import { DOMAIN_PROPERTY, MARKS_PROPERTY, plainName } from "./names.js";
import { parseProperty, propertiesOf } from "./properties.js";
import { flattenLayers, type Grid, mergeTileLayers } from "./read-layers.js";
import { placeObjects } from "./read-objects.js";
import { readTilesets } from "./read-tilesets.js";
import { rolesOf } from "./roles.js";

function gridOf(map: Json): Grid {
  if (map.infinite) {
    throw new SyntaxError(
      "It is an infinite map, but must be one that has a fixed width and height; clear Infinite in its properties in Tiled.",
    );
  }
  if (map.orientation !== "orthogonal")
    throw new SyntaxError(`Its orientation is ${quote(map.orientation)}, but must be "orthogonal".`);
  const countOf = (key: string, usual?: number): number => {
    const value = map[key] ?? usual;
    if (typeof value === "number" && Number.isInteger(value) && value > 0) return value;
    throw new SyntaxError(`Its ${key} must be a whole number above 0, as in a map that Tiled saves.`);
  };
  return {
    width: countOf("width"),
    height: countOf("height"),
    tile: { width: countOf("tilewidth", 16), height: countOf("tileheight", 16) },
  };
}

function markNamesOf(text: unknown): string[] | undefined {
  if (text === undefined) return undefined;
  const names = parseProperty(text);
  if (Array.isArray(names) && names.every((name) => typeof name === "string")) return names;
  throw new SyntaxError(`Its property ${MARKS_PROPERTY} is damaged; convert the level again.`);
}

/** Reads a parsed map as a level of a domain. */
export function readMap(baseDomain: MapDomain, map: Json, warn: Warn): Level {
  const grid = gridOf(map);
  const { width, height } = grid;
  const properties = propertiesOf(map);
  const owner = properties.get(DOMAIN_PROPERTY);
  if (owner !== undefined && owner !== plainName(baseDomain.name))
    throw new SyntaxError(`It is a map of the domain ${quote(owner)}; load the plug-in that brings it.`);
  const game = readGame(baseDomain, properties);
  const domain = domainFor(baseDomain, game);
  const roles = rolesOf(domain);
  const meanings = readTilesets(map, properties, domain.name, roles);
  domain.tiled?.checkSize?.(grid);
  if (width * height > MOST_CELLS)
    throw new SyntaxError(
      `It is ${width}x${height} tiles, which is over the limit of ${formatCount(MOST_CELLS)}.`,
    );

  const layers = flattenLayers({ layer: map, x: 0, y: 0 }, warn);
  const tiles = mergeTileLayers(layers, grid, meanings, warn);
  const markNames = markNamesOf(properties.get(MARKS_PROPERTY));
  const marks = new Map(markNames?.map((name): [string, Point[]] => [name, []]));
  placeObjects(layers, { grid, roles, meanings, tiles, marks }, warn);

  const level = {
    width,
    height,
    tiles,
    ...(markNames && { marks: Object.fromEntries(marks) }),
    ...(game && { game }),
  };
  return domain.tiled?.fromMap?.(level, warn) ?? level;
}
