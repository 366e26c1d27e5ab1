import type { Level } from "@evolevel/core";
import {
  createStage,
  isRightOfPipe,
  parseKeys,
  startGame,
  stepGame,
  TILES,
  Tile,
} from "@evolevel/platformer/physics";
import { paintBackdrop } from "./backdrop.js";
import { type Art, type Painter, type Sprite, TILE } from "./painter.js";
import { sceneryAt } from "./scenery.js";
import { SPRITE_BY_TILE } from "./sprites/by-tile.js";
import { PLANT_HEIGHT } from "./sprites/hazards.js";
import { heroOf } from "./sprites/hero.js";
import { paintPlant, paintTiles, spriteAt } from "./tile-painting.js";

/** For each tile from 1 on: the order of the Tiled tileset. */
export const TILE_SPRITES: readonly Sprite[] = TILES.slice(1).map((_, place) => SPRITE_BY_TILE[place + 1]);

/** A trail passes this many tiles above the hero's middle. */
const TRAIL_LIFT = 0.025;

/** A level as its designer sees it, with every plant out and the hero at his height. */
function paintLevel(painter: Painter, level: Level): void {
  const { width, height, tiles } = level;
  const { plants, motion } = createStage(level);
  const hero = heroOf(motion.height).right[0];
  const spriteOrHero = (_: Level, at: number): Sprite | undefined =>
    tiles[at] === Tile.START ? hero : spriteAt(level, at);
  paintBackdrop(painter, height, { left: 0, right: width * TILE, camera: 0 });
  if (tiles.includes(Tile.SCENERY)) paintTiles(painter, level, 0, width, sceneryAt);
  paintTiles(painter, level, 0, width, spriteOrHero);
  for (const pipe of plants) paintPlant(painter, pipe, PLANT_HEIGHT, 0);
}

export const platformerArt: Art = {
  margin: 0,
  paint: (painter, { level }) => paintLevel(painter, level),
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
    const aboveFeet = stage.motion.height / TILE / 2 + TRAIL_LIFT;
    let game = startGame(stage);
    return parseKeys(solution).map((keys) => {
      game = stepGame(stage, game, keys);
      return { x: game.hero.x / TILE, y: game.hero.y / TILE - aboveFeet };
    });
  },
};
