import type { Level, TilesetOptions, Warn, WrittenMap } from "@evolevel/contract";
import { domainFor } from "@evolevel/contract/helpers";
import { formatCount, type MapSyntax } from "@evolevel/formats";
import { writeGame } from "./game-properties.js";
import { MOST_CELLS, MOST_OBJECTS } from "./limits.js";
import type { Layer, MapDomain, MapObject, MappedTileset, TiledMap } from "./model.js";
import {
  DOMAIN_PROPERTY,
  MARKS_PROPERTY,
  OBJECT_LAYER,
  plainName,
  TILE_LAYER,
  TILESET_PROPERTY,
  VARIANT_LAYER,
} from "./names.js";
import { mappedPalette, type Palette, USUAL_TILE_SIZE, usualPalette } from "./palette.js";
import { listProperties } from "./properties.js";
import { rolesOf } from "./roles.js";
import { type LevelObject, liftObjects, variantsOf } from "./write-objects.js";
import { writeXml } from "./write-xml.js";

export interface MapOptions extends TilesetOptions {
  readonly format: MapSyntax;
  readonly tileset?: MappedTileset;
}

function objectOf(object: LevelObject, id: number, { gids, tileset }: Palette): MapObject {
  const { name, type, x, y, width, height, tile } = object;
  const side = tileset.tilewidth;
  const gid = (tile !== undefined && gids[tile]) || undefined;
  const properties = listProperties(object.properties);
  return {
    id,
    name,
    type,
    gid,
    x: x * side,
    y: (gid ? y + height : y) * side,
    width: width * side,
    height: height * side,
    rotation: 0,
    visible: true,
    properties: properties.length > 0 ? properties : undefined,
  };
}

function layersOf(cells: Level, objects: LevelObject[], variants: LevelObject[], palette: Palette): Layer[] {
  const { width, height, tiles } = cells;
  const all = [...objects, ...variants].map((object, place) => objectOf(object, place + 1, palette));
  const place = { x: 0, y: 0, opacity: 1, visible: true } as const;
  const group = { ...place, type: "objectgroup", draworder: "topdown" } as const;
  const data = Array.from(tiles, (tile) => palette.gids[tile]);
  const layers: Layer[] = [
    { id: 1, name: TILE_LAYER, type: "tilelayer", ...place, width, height, data },
    { id: 2, name: OBJECT_LAYER, ...group, objects: all.slice(0, objects.length) },
  ];
  if (variants.length > 0)
    layers.push({
      id: 3,
      name: VARIANT_LAYER,
      ...group,
      visible: false,
      objects: all.slice(objects.length),
    });
  return layers;
}

function checkCount(count: number, limit: number, what: string): void {
  if (count <= limit) return;
  throw new SyntaxError(
    `Its map would have ${formatCount(count)} ${what}, but the limit is ${formatCount(limit)}.`,
  );
}

/**
 * Writes a level of any domain as a Tiled map, with its tileset embedded and nothing compressed.
 * @throws SyntaxError if the map would be too large to read back, or a user's tileset cannot show the level.
 */
export function writeMap(baseDomain: MapDomain, given: Level, options: MapOptions, warn: Warn): WrittenMap {
  const domain = domainFor(baseDomain, given.game);
  const { tileset: mapped } = options;
  const level = domain.tiled?.toMap?.(given, warn) ?? given;
  const { width, height, marks } = level;
  checkCount(width * height, MOST_CELLS, "cells");
  const roles = rolesOf(domain);
  const { tiles, objects } = liftObjects(level, roles);
  const used = [...new Set(tiles)].sort((one, other) => one - other);
  const palette = mapped
    ? mappedPalette(mapped, roles, used, warn)
    : usualPalette(domain.name, roles, options.tileSize ?? USUAL_TILE_SIZE);
  const cells = { width, height, tiles };
  const variants = variantsOf(cells, roles, palette.shownAs);
  checkCount(objects.length + variants.length, MOST_OBJECTS, "objects");

  const { tileset } = palette;
  const layers = layersOf(cells, objects, variants, palette);
  const map: TiledMap = {
    type: "map",
    version: "1.10",
    orientation: "orthogonal",
    renderorder: "right-down",
    infinite: false,
    width,
    height,
    tilewidth: tileset.tilewidth,
    tileheight: tileset.tileheight,
    backgroundcolor: domain.legend[0].colour,
    nextlayerid: layers.length + 1,
    nextobjectid: objects.length + variants.length + 1,
    properties: listProperties({
      ...domain.tiled?.properties?.(given, tileset.tilewidth),
      ...writeGame(domain, given),
      [DOMAIN_PROPERTY]: plainName(domain.name),
      ...(marks && { [MARKS_PROPERTY]: JSON.stringify(Object.keys(marks)) }),
      ...(mapped && { [TILESET_PROPERTY]: JSON.stringify({ name: tileset.name, ids: mapped.ids }) }),
    }),
    tilesets: [{ firstgid: 1, ...tileset }],
    layers,
  };
  const text = options.format === "tmx" ? writeXml(map) : `${JSON.stringify(map)}\n`;
  return { text, image: tileset.image, tileSize: tileset.tilewidth };
}
