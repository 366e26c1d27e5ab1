import type { Point } from "@evolevel/contract";
import { TILE_PIXELS } from "../sizes.js";
import { copyBody, hasFallenOut, touchesSpikes } from "./body.js";
import { ENEMY_HEIGHT, type Enemy, enemyAt, wakeEnemy } from "./enemy.js";
import { fire, isBitten, type Shot, shotAt } from "./hazards.js";
import { bounce, type Hero, heroOn, moveHero } from "./hero.js";
import type { Stage } from "./stage.js";

/** In tiles from the hero: an enemy wakes within the first range, and is removed beyond the second. */
const WAKING_RANGE = 9;
const LEAVING_RANGE = 36;
/** In pixels. */
const CONTACT = 12;

// How the hero meets an enemy or a shot, as bits.
const STOMPS = 1;
const IS_HURT = 2;

/** The whole state of a game at one tick. Nothing changes it, so a search can branch from it. */
export interface Game {
  readonly status: "playing" | "won" | "lost";
  readonly tick: number;
  readonly hero: Readonly<Hero>;
  readonly enemies: readonly Enemy[];
  readonly shots: readonly Shot[];
  /** The enemies of the spawns from `firstWoken` up to, but not including, `endWoken` have woken. */
  readonly firstWoken: number;
  readonly endWoken: number;
}

/** A copy of a game that `advance` may change. */
export type MutableGame = { -readonly [Key in keyof Game]: Key extends "hero" ? Hero : Game[Key] };

export function copyGame({ status, tick, hero, enemies, shots, firstWoken, endWoken }: Game): MutableGame {
  return { status, tick, hero: copyBody<Hero>(hero), enemies, shots, firstWoken, endWoken };
}

export function startGame(stage: Stage): Game {
  const hero = heroOn(stage.start);
  const leftOfStart = stage.spawns.filter(({ x }) => x < stage.start.x).length;
  return {
    status: "playing",
    tick: 0,
    hero,
    enemies: [],
    shots: [],
    firstWoken: leftOfStart,
    endWoken: leftOfStart,
  };
}

/** In pixels. */
export function distanceToGoal({ goalColumn }: Stage, { hero }: Game): number {
  return Math.max(0, Math.abs(hero.x - (goalColumn + 0.5) * TILE_PIXELS) - TILE_PIXELS / 2);
}

function meeting(stage: Stage, hero: Hero, other: Point, canStomp: boolean): number {
  const below = hero.y - other.y;
  if (Math.abs(hero.x - other.x) >= CONTACT || below <= -ENEMY_HEIGHT || below >= stage.motion.height)
    return 0;
  return canStomp && below <= 0 ? STOMPS : IS_HURT;
}

function isLeftBehind(hero: Hero, { x }: Point): boolean {
  return Math.abs(hero.x - x) > LEAVING_RANGE * TILE_PIXELS;
}

/** Whether a fall, spikes or a plant kills the hero. Stomping an enemy in the same tick does not save it. */
function isKilledByLevel(stage: Stage, hero: Hero, tick: number): boolean {
  const { height } = stage.motion;
  return (
    hasFallenOut(stage, hero, height) ||
    (stage.hasSpikes && touchesSpikes(stage, hero, height)) ||
    (stage.plants.length > 0 && isBitten(stage, hero, tick))
  );
}

/** The game one tick later. `keys` is the bits LEFT, RIGHT, RUN and JUMP of the keys held. */
export function stepGame(stage: Stage, game: Game, keys: number): Game {
  if (game.status !== "playing") return game;
  const next = copyGame(game);
  advance(stage, next, keys);
  return next;
}

/** Does `stepGame` in place, for a game that is still being played. On most ticks it allocates nothing. */
export function advance(stage: Stage, game: MutableGame, keys: number): void {
  const { spawns } = stage;
  const { hero } = game;
  const tick = ++game.tick;
  const wasGrounded = hero.isGrounded;
  let { enemies, firstWoken, endWoken } = game;
  const column = Math.floor(hero.x / TILE_PIXELS);
  while (endWoken < spawns.length && spawns[endWoken].x <= column + WAKING_RANGE) {
    enemies = [...enemies, wakeEnemy(endWoken++, tick)];
  }
  while (firstWoken > 0 && spawns[firstWoken - 1].x >= column - WAKING_RANGE) {
    enemies = [...enemies, wakeEnemy(--firstWoken, tick)];
  }
  let shots = fire(stage, game.shots, column, tick);

  moveHero(stage, hero, keys);

  const isComingDown = hero.isGrounded ? !wasGrounded : hero.vy > 0;
  let meetings = 0;
  for (let at = enemies.length - 1; at >= 0; at--) {
    const enemy = enemies[at];
    const body = enemyAt(stage, enemy, tick);
    const met = meeting(stage, hero, body, isComingDown && !spawns[enemy.spawn].traits.isSpiky);
    meetings |= met;
    if (met === STOMPS || hasFallenOut(stage, body, ENEMY_HEIGHT) || isLeftBehind(hero, body))
      enemies = enemies.toSpliced(at, 1);
  }
  for (let at = shots.length - 1; at >= 0; at--) {
    const place = shotAt(shots[at], tick);
    const met = meeting(stage, hero, place, isComingDown);
    meetings |= met;
    if (met === STOMPS || isLeftBehind(hero, place)) shots = shots.toSpliced(at, 1);
  }
  if (meetings & STOMPS) bounce(hero, stage.motion);

  if (meetings === IS_HURT || isKilledByLevel(stage, hero, tick)) game.status = "lost";
  else if (Math.floor(hero.x / TILE_PIXELS) === stage.goalColumn) game.status = "won";
  game.enemies = enemies;
  game.shots = shots;
  game.firstWoken = firstWoken;
  game.endWoken = endWoken;
}
