// Which sprite a tile gets among its neighbours.
import type { Level, Point } from "@evolevel/core";
import { isRightOfPipe, TILES, Tile } from "@evolevel/platformer/physics";
import { type Painter, type Sprite, TILE } from "./painter.js";
import { SPRITE_BY_TILE } from "./sprites/by-tile.js";
import { EARTH, GRASS, STONE } from "./sprites/ground.js";
import { RISING_PLANT } from "./sprites/hazards.js";
import { SHAFT_RIGHT, TOP_LEFT, TOP_RIGHT } from "./sprites/pipes.js";
import { ENDS, PLATFORMS } from "./sprites/platforms.js";

type SpriteOf = (level: Level, at: number) => Sprite | undefined;

/** Solid is turf in the bottom row and on a ledge, and stone where it is piled up. */
function solidSprite({ width, tiles }: Level, at: number): Sprite {
  const isCovered = tiles[at - width] === Tile.SOLID;
  if (at + width >= tiles.length) return isCovered ? EARTH : GRASS;
  return isCovered || tiles[at + width] === Tile.SOLID ? STONE : GRASS;
}

function platformSprite({ width, tiles }: Level, at: number): Sprite {
  const x = at % width;
  const left = x > 0 && tiles[at - 1] === Tile.PLATFORM ? 0 : ENDS.left;
  const right = x < width - 1 && tiles[at + 1] === Tile.PLATFORM ? 0 : ENDS.right;
  return PLATFORMS[left | right];
}

/** Scenery and plants are left out: each is a layer of its own. */
export function spriteAt(level: Level, at: number): Sprite | undefined {
  const tile = level.tiles[at];
  if (isRightOfPipe(level, at)) return TILES[level.tiles[at - 1]].pipe === "top" ? TOP_RIGHT : SHAFT_RIGHT;
  if (tile === Tile.SOLID) return solidSprite(level, at);
  if (tile === Tile.PLATFORM) return platformSprite(level, at);
  if (tile === Tile.SCENERY) return undefined;
  // A plant in the top row stands outside the picture, so its pipe keeps the mark.
  return TILES[tile].hasPlant && at >= level.width ? TOP_LEFT : SPRITE_BY_TILE[tile];
}

/** Paints the columns from `first` up to `end`. */
export function paintTiles(
  painter: Painter,
  level: Level,
  first: number,
  end: number,
  spriteOf: SpriteOf,
): void {
  for (let y = 0; y < level.height; y++) {
    for (let x = Math.max(0, first); x < Math.min(end, level.width); x++) {
      const sprite = spriteOf(level, y * level.width + x);
      if (sprite) painter.sprite(sprite, x * TILE, y * TILE);
    }
  }
}

/** Paints the `height` pixels of a plant that stand out of the pipe whose top left tile is given. */
export function paintPlant(painter: Painter, { x, y }: Point, height: number, step: number): void {
  painter.sprite(RISING_PLANT[step][height], (x + 0.5) * TILE, (y - 1) * TILE);
}
