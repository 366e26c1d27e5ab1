// The constants are those of the Mario AI Framework's small hero, so a level beaten here can be beaten there.
import { type Body, moveAcross, moveUpOrDown } from "./body.js";
import { JUMP, LEFT, RIGHT, RUN } from "./keys.js";
import type { Stage } from "./stage.js";

const WALK_PUSH = 0.6;
const RUN_PUSH = 1.2;
const FRICTION = 0.89;
/** Slower than this, he stands still. */
const LEAST_SPEED = 0.5;
const JUMP_LIFT = 1.9;
const JUMP_TICKS = 7;
const BOUNCE_TICKS = 8;
export const DRAG = 0.85;
const GRAVITY = 3;

export interface Hero extends Body {
  /** For how many more ticks the jump key lifts him. */
  lift: number;
  /** Whether he stands, and has let go of the jump key. */
  canJump: boolean;
  /** Whether his head met a block in the last tick. */
  hasBumped: boolean;
}

/**
 * Copies field by field, because a search copies at every tick and an object spread is several times slower.
 */
export function copyHero({ x, y, vx, vy, isGrounded, lift, canJump, hasBumped }: Hero): Hero {
  return { x, y, vx, vy, isGrounded, lift, canJump, hasBumped };
}

function launch(hero: Hero, ticks: number): void {
  hero.lift = ticks;
  hero.vy = -ticks * JUMP_LIFT;
  hero.isGrounded = false;
}

export function bounce(hero: Hero): void {
  launch(hero, BOUNCE_TICKS);
}

/** Advances the hero by one tick, in place. */
export function moveHero(stage: Stage, hero: Hero, keys: number): void {
  const holdsJump = (keys & JUMP) !== 0;
  if (!holdsJump) hero.lift = 0;
  else if (hero.isGrounded && hero.canJump) launch(hero, JUMP_TICKS);
  else if (hero.lift > 0) hero.vy = -hero.lift-- * JUMP_LIFT;
  hero.canJump = hero.isGrounded && !holdsJump;

  const push = keys & RUN ? RUN_PUSH : WALK_PUSH;
  if (keys & LEFT) hero.vx -= push;
  if (keys & RIGHT) hero.vx += push;
  if (Math.abs(hero.vx) < LEAST_SPEED || moveAcross(stage, hero)) hero.vx = 0;

  const isStopped = moveUpOrDown(stage, hero);
  hero.hasBumped = isStopped && !hero.isGrounded;
  if (isStopped) {
    hero.vy = 0;
    hero.lift = 0;
  }
  hero.vx *= FRICTION;
  if (!hero.isGrounded) hero.vy = hero.vy * DRAG + GRAVITY;
}
