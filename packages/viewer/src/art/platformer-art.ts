import type { Level } from "@evolevel/core";
import {
  createStage,
  isRightOfPipe,
  parseKeys,
  startGame,
  stepGame,
  Tile,
} from "@evolevel/platformer/physics";
import { paintBackdrop } from "./backdrop.js";
import { type Art, type Painter, type Sprite, TILE } from "./painter.js";
import * as Sprites from "./platformer-sprites.js";

/** For each tile from 1 on, and then for the right halves of a pipe: the order of the Tiled tileset. */
export const TILE_SPRITES: readonly Sprite[] = [
  Sprites.STONE,
  Sprites.BRICK,
  Sprites.COIN_BLOCK,
  Sprites.POWER_BLOCK,
  Sprites.COIN,
  Sprites.TOP_LEFT,
  Sprites.SHAFT_LEFT,
  Sprites.ENEMY.left[0],
  Sprites.HERO.right[0],
  Sprites.FLAG,
  Sprites.POLE,
  Sprites.TOP_RIGHT,
  Sprites.SHAFT_RIGHT,
];

/** Solid is turf in the bottom row and on a ledge, and stone where it is piled up. */
function solidSprite({ width, tiles }: Level, at: number): Sprite {
  const isCovered = tiles[at - width] === Tile.SOLID;
  if (at + width >= tiles.length) return isCovered ? Sprites.EARTH : Sprites.GRASS;
  return isCovered || tiles[at + width] === Tile.SOLID ? Sprites.STONE : Sprites.GRASS;
}

export function spriteAt(level: Level, at: number): Sprite | undefined {
  const tile = level.tiles[at];
  if (isRightOfPipe(level, at))
    return level.tiles[at - 1] === Tile.PIPE_TOP ? Sprites.TOP_RIGHT : Sprites.SHAFT_RIGHT;
  return tile === Tile.SOLID ? solidSprite(level, at) : TILE_SPRITES[tile - 1];
}

/** Paints the columns from `first` up to `end`. */
export function paintTiles(
  painter: Painter,
  level: Level,
  first: number,
  end: number,
  spriteOf = spriteAt,
): void {
  for (let y = 0; y < level.height; y++) {
    for (let x = Math.max(0, first); x < Math.min(end, level.width); x++) {
      const sprite = spriteOf(level, y * level.width + x);
      if (sprite) painter.sprite(sprite, x * TILE, y * TILE);
    }
  }
}

export const platformerArt: Art = {
  margin: 0,
  paint(painter, { level }) {
    paintBackdrop(painter, level.height, { left: 0, right: level.width * TILE, camera: 0 });
    paintTiles(painter, level, 0, level.width);
  },
  touchUp(painter, { level, legend }, side) {
    for (let at = 0; at < level.tiles.length; at++) {
      if (!isRightOfPipe(level, at)) continue;
      painter.box(
        (at % level.width) * side,
        Math.floor(at / level.width) * side,
        side,
        side,
        legend[level.tiles[at - 1]].colour,
      );
    }
  },
  trace(level, solution) {
    const stage = createStage(level);
    let game = startGame(stage);
    return parseKeys(solution).map((keys) => {
      game = stepGame(stage, game, keys);
      return { x: game.hero.x / TILE, y: game.hero.y / TILE - 0.4 };
    });
  },
};
