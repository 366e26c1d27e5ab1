import { type Body, bodyOn, hasFallenOut, moveAcross, moveUpOrDown } from "./body.js";
import { DRAG } from "./hero.js";
import type { Stage } from "./stage.js";

const WALK_SPEED = 1.75;
const GRAVITY = 2;

/** An enemy that is awake. */
export interface Enemy {
  /** Its place among the stage's lairs. */
  readonly lair: number;
  readonly wokeAt: number;
}

/**
 * An enemy heeds nothing but the tiles, so where it is depends only on how long it has been awake. A search
 * visits each age many times, so each lair's walk is worked out once.
 */
const walks = new WeakMap<Stage, Body[][]>();

export function enemyAt(stage: Stage, { lair, wokeAt }: Enemy, tick: number): Readonly<Body> {
  let ofStage = walks.get(stage);
  if (!ofStage) {
    ofStage = stage.lairs.map((point) => [{ ...bodyOn(point), vx: -WALK_SPEED }]);
    walks.set(stage, ofStage);
  }
  const walk = ofStage[lair];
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
