// Paints what moves in a platformer, `part` of the way from the tick before to this one.
import type { Painter, Point, Sprite } from "@evolevel/contract";
import { between, TILE } from "@evolevel/toolkit/drawing";
import { ENEMIES } from "../art/sprites/enemies.js";
import { SHOT } from "../art/sprites/hazards.js";
import { paintPlant } from "../art/tile-painting.js";
import { enemyAt, type Game, plantHeightAt, type Stage, shotAt } from "../physics/physics.js";

export interface Frame {
  readonly painter: Painter;
  readonly stage: Stage;
  readonly game: Game;
  readonly part: number;
  /** Whether a column is in sight. */
  shows(column: number): boolean;
}

/** Paints a sprite between two positions. Each position is the sprite's middle and bottom. */
export function paintMoving({ painter, part }: Frame, sprite: Sprite, from: Point, to: Point): void {
  painter.sprite(sprite, between(from.x, to.x, part) - TILE / 2, between(from.y, to.y, part) - TILE);
}

export function paintPlants({ painter, stage, game: { tick }, part, shows }: Frame): void {
  const height = between(plantHeightAt(Math.max(0, tick - 1)), plantHeightAt(tick), part);
  for (const pipe of stage.plants) if (shows(pipe.x)) paintPlant(painter, pipe, height, (tick >> 2) % 2);
}

export function paintEnemies(frame: Frame): void {
  const { painter, stage, game, shows } = frame;
  stage.spawns.forEach(({ x, y, tile }, spawn) => {
    const isAsleep = spawn < game.firstWoken || spawn >= game.endWoken;
    if (isAsleep && shows(x)) painter.sprite(ENEMIES[tile].left[0], x * TILE, y * TILE);
  });
  for (const enemy of game.enemies) {
    const from = enemyAt(stage, enemy, Math.max(enemy.wokeAt, game.tick - 1));
    const to = enemyAt(stage, enemy, game.tick);
    const walk = ENEMIES[stage.spawns[enemy.spawn].tile];
    paintMoving(frame, walk[to.vx < 0 ? "left" : "right"][(game.tick >> 2) % 2], from, to);
  }
}

export function paintShots(frame: Frame): void {
  const { tick, shots } = frame.game;
  for (const shot of shots) {
    const sprite = SHOT[shot.heading < 0 ? "left" : "right"][(tick >> 1) % 2];
    paintMoving(frame, sprite, shotAt(shot, tick - 1), shotAt(shot, tick));
  }
}
