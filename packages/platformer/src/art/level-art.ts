import type { Art, Level, Painter, Region, Subject } from "@evolevel/contract";
import { heroOf, paintLegend, TILE } from "@evolevel/toolkit/drawing";
import {
  createStage,
  isRightOfPipe,
  parseKeys,
  startGame,
  stepGame,
  TILES,
  Tile,
} from "../physics/physics.js";
import { Scene } from "./scene.js";
import { SPRITE_BY_TILE } from "./sprites/by-tile.js";
import { PLANT_HEIGHT } from "./sprites/hazards.js";
import { isPit } from "./terrain.js";
import { paintPlant, spriteAt } from "./tile-painting.js";

/** A trail passes this many tiles above the hero's middle. */
const TRAIL_LIFT = 0.025;

/** Paints a level as its designer sees it, with every plant out of its pipe and the hero at its true height. */
function paintLevel(painter: Painter, level: Level, { x, width }: Region): void {
  const { plants, motion } = createStage(level);
  const hero = heroOf(motion.height).right[0];
  const scene = new Scene(level);
  const span = { left: x * TILE, right: (x + width) * TILE, camera: 0 };
  scene.paintBackground(painter, span);
  scene.paintTiles(painter, span, (at) =>
    level.tiles[at] === Tile.START ? hero : spriteAt(scene.look, scene.level, at),
  );
  for (const pipe of plants) paintPlant(scene.figures(painter), pipe, PLANT_HEIGHT, 0);
  scene.paintPits(painter, span);
}

function paintPlain(painter: Painter, subject: Subject, side: number): void {
  const { level, look } = new Scene(subject.level);
  const { width, tiles } = level;
  const legend = subject.legend.map(({ colour }, tile) => ({ colour: look.plain[tile] ?? colour }));
  const fill = (at: number, colour: string): void =>
    painter.box((at % width) * side, Math.floor(at / width) * side, side, side, colour);
  paintLegend(painter, level, legend, side);
  for (let at = 0; at < tiles.length; at++) {
    if (isRightOfPipe(level, at)) fill(at, legend[tiles[at - 1]].colour);
    else if (look.pit && at + width >= tiles.length && isPit(level, at)) fill(at, look.pit.colour);
  }
}

export const levelArt: Art = {
  paint: (painter, { level }, region) => paintLevel(painter, level, region),
  paintPlain,
  sprites: Object.fromEntries(TILES.slice(1).map(({ name }, place) => [name, SPRITE_BY_TILE[place + 1]])),
  blockedAt(level, progress) {
    const { start, goalColumn } = createStage(level);
    const heading = Math.sign(goalColumn - start.x);
    const x = Math.round(start.x + progress * (goalColumn - start.x) + heading / 2);
    return { x, y: 0, width: 1, height: level.height };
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
