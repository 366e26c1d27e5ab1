import { type Body, bodyOn, hasFallenOut, moveAcross, moveUpOrDown } from "./body.js";
import { DRAG } from "./hero.js";
import type { Stage } from "./stage.js";

const WALK_SPEED = 1.75;
const GRAVITY = 2;

/** An enemy that is awake. */
export interface Enemy {
  /** Its index in the stage's `spawns`. */
  readonly spawn: number;
  /** @deprecated The former name of `spawn`. */
  readonly lair: number;
  /** The tick at which it began to walk. */
  readonly wokeAt: number;
}

export function wakeEnemy(spawn: number, tick: number): Enemy {
  return { spawn, lair: spawn, wokeAt: tick };
}

/**
 * An enemy reacts only to the tiles, so where it is depends only on how long it has been awake. A search
 * visits each age many times, so the walk from each spawn is cached.
 */
const walks = new WeakMap<Stage, Body[][]>();

/** Where an enemy is at a tick, which must not be before its `wokeAt`. */
export function enemyAt(
  stage: Stage,
  enemy: Omit<Enemy, "lair"> | Omit<Enemy, "spawn">,
  tick: number,
): Readonly<Body> {
  const spawn = "spawn" in enemy ? enemy.spawn : enemy.lair;
  const { wokeAt } = enemy;
  let ofStage = walks.get(stage);
  if (!ofStage) {
    ofStage = stage.spawns.map((point) => [{ ...bodyOn(point), vx: -WALK_SPEED }]);
    walks.set(stage, ofStage);
  }
  const walk = ofStage[spawn];
  while (walk.length <= tick - wokeAt) walk.push(stepOn(stage, walk[walk.length - 1]));
  return walk[tick - wokeAt];
}

function stepOn(stage: Stage, before: Body): Body {
  if (hasFallenOut(stage, before)) return before;
  const body = { x: before.x, y: before.y, vx: before.vx, vy: before.vy, isGrounded: false };
  if (moveAcross(stage, body)) body.vx = -body.vx;
  body.vy = moveUpOrDown(stage, body) ? 0 : body.vy * DRAG + GRAVITY;
  return body;
}
