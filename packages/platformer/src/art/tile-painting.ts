// Which sprite a tile gets among its neighbours.
import type { Level, Painter, Point, Sprite } from "@evolevel/contract";
import { TILE } from "@evolevel/toolkit/drawing";
import { isRightOfPipe, TILES, Tile } from "../physics/physics.js";
import type { Look } from "./looks.js";
import { RISING_PLANT } from "./sprites/hazards.js";
import { SHAFT_RIGHT, TOP_LEFT, TOP_RIGHT } from "./sprites/pipes.js";
import { ENDS } from "./sprites/platforms.js";

function platformEnds({ width, tiles }: Level, at: number): number {
  const x = at % width;
  const left = x > 0 && tiles[at - 1] === Tile.PLATFORM ? 0 : ENDS.left;
  const right = x < width - 1 && tiles[at + 1] === Tile.PLATFORM ? 0 : ENDS.right;
  return left | right;
}

/** Scenery and plants are left out: each is a layer of its own. */
export function spriteAt(look: Look, level: Level, at: number): Sprite | undefined {
  const tile = level.tiles[at];
  if (isRightOfPipe(level, at)) return TILES[level.tiles[at - 1]].pipe === "top" ? TOP_RIGHT : SHAFT_RIGHT;
  if (tile === Tile.SOLID) return look.solidAt(level, at);
  if (tile === Tile.BRICK) return look.brickAt(level, at);
  if (tile === Tile.PLATFORM) return look.platforms[platformEnds(level, at)];
  if (tile === Tile.SCENERY) return undefined;
  // A plant in the top row would stand outside the picture, so its pipe keeps the sprite that shows a plant.
  return TILES[tile].hasPlant && at >= level.width ? TOP_LEFT : look.sprites[tile];
}

/** Paints the `height` pixels of a plant that stand out of the pipe whose top left tile is given. */
export function paintPlant(painter: Painter, { x, y }: Point, height: number, step: number): void {
  painter.sprite(RISING_PLANT[step][height], (x + 0.5) * TILE, (y - 1) * TILE);
}
