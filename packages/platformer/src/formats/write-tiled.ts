import type { Level, Warn } from "@evolevel/core";
import { LEGEND } from "../tile-table.js";
import { EMPTY } from "../tiles.js";
import { widenPipes } from "./full-width.js";
import { TILESET } from "./tileset.js";

/** A map in Tiled's JSON format, version 1.10, with its tileset embedded. */
export function writeTiled(level: Level, warn: Warn): string {
  const { width, height, tiles } = widenPipes(level, warn);
  const { name, image, tilePixels, tileNames } = TILESET;
  const tileSize = { tilewidth: tilePixels, tileheight: tilePixels };
  const tileset = {
    firstgid: 1,
    name,
    image,
    imagewidth: tileNames.length * tilePixels,
    imageheight: tilePixels,
    ...tileSize,
    columns: tileNames.length,
    tilecount: tileNames.length,
    margin: 0,
    spacing: 0,
    tiles: tileNames.map((type, id) => ({ id, type })),
  };
  const layer = {
    id: 1,
    name: "level",
    type: "tilelayer",
    x: 0,
    y: 0,
    width,
    height,
    opacity: 1,
    visible: true,
    data: [...tiles],
  };
  const map = {
    type: "map",
    version: "1.10",
    orientation: "orthogonal",
    renderorder: "right-down",
    infinite: false,
    width,
    height,
    ...tileSize,
    backgroundcolor: LEGEND[EMPTY].colour,
    nextlayerid: 2,
    nextobjectid: 1,
    tilesets: [tileset],
    layers: [layer],
  };
  return `${JSON.stringify(map)}\n`;
}
