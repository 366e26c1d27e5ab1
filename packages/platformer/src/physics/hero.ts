import type { Point } from "@evolevel/contract";
import { type Body, bodyOn, moveAcross, moveUpOrDown } from "./body.js";
import { JUMP, LEFT, RIGHT, RUN } from "./keys.js";
import { FRICTION, type Motion } from "./motion.js";
import type { Stage } from "./stage.js";

export interface Hero extends Body {
  revealed: readonly number[];
}

export function heroOn(tile: Point): Hero {
  return Object.assign(bodyOn(tile), { revealed: [] });
}

function launch(hero: Hero, { lift }: Motion, ticks: number): void {
  hero.lift = ticks;
  hero.vy = -ticks * lift;
  hero.isGrounded = false;
}

/** A bounce goes a little higher than a jump. */
export function bounce(hero: Hero, motion: Motion): void {
  launch(hero, motion, motion.liftTicks + 1);
}

/** Advances the hero by one tick, in place. */
export function moveHero(stage: Stage, hero: Hero, keys: number): void {
  const { motion } = stage;
  const holdsJump = (keys & JUMP) !== 0;
  if (!holdsJump) hero.lift = 0;
  else if (hero.isGrounded && hero.canJump) launch(hero, motion, motion.liftTicks);
  else if (hero.lift > 0) hero.vy = -hero.lift-- * motion.lift;
  hero.canJump = hero.isGrounded && !holdsJump;

  const push = keys & RUN ? motion.push : motion.push / 2;
  if (keys & LEFT) hero.vx -= push;
  if (keys & RIGHT) hero.vx += push;
  if (Math.abs(hero.vx) < motion.leastSpeed || moveAcross(stage, hero, motion.height)) hero.vx = 0;

  const isStopped = moveUpOrDown(stage, hero, motion.height);
  hero.hasBumped = isStopped && !hero.isGrounded;
  if (isStopped) {
    hero.vy = 0;
    hero.lift = 0;
  }
  hero.vx *= FRICTION;
  if (!hero.isGrounded) hero.vy = hero.vy * motion.drag + motion.gravity;
}
