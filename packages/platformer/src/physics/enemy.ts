import type { EnemyTraits } from "../tile-table.js";
import { type Body, bodyOn, copyBody, hasFallenOut, isAtEdge, moveAcross, moveUpOrDown } from "./body.js";
import type { Stage } from "./stage.js";

// In pixels and ticks. The hero's settings do not change these.
export const ENEMY_HEIGHT = 12;
export const WALK_SPEED = 1.75;
const FALLING = { drag: 0.85, gravity: 2 };
const HOPPING = { drag: 0.95, gravity: 0.6 };
const HOP_SPEED = 10;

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
    ofStage = stage.spawns.map((point) => [bodyOn(point, -WALK_SPEED)]);
    walks.set(stage, ofStage);
  }
  const walk = ofStage[spawn];
  while (walk.length <= tick - wokeAt)
    walk.push(stepOn(stage, stage.spawns[spawn].traits, walk[walk.length - 1]));
  return walk[tick - wokeAt];
}

function stepOn(stage: Stage, { hops, keepsToLedges }: EnemyTraits, before: Body): Body {
  if (hasFallenOut(stage, before, ENEMY_HEIGHT)) return before;
  const body = copyBody(before);
  const stopsShort = keepsToLedges && before.isGrounded && isAtEdge(stage, body);
  if (stopsShort || moveAcross(stage, body, ENEMY_HEIGHT)) body.vx = -body.vx;
  const { drag, gravity } = hops ? HOPPING : FALLING;
  body.vy = moveUpOrDown(stage, body, ENEMY_HEIGHT) ? 0 : body.vy * drag + gravity;
  if (hops && body.isGrounded) body.vy = -HOP_SPEED;
  return body;
}
