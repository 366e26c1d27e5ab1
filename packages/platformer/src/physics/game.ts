import { TILE_PIXELS } from "../sizes.js";
import { BODY_HEIGHT, bodyOn, hasFallenOut } from "./body.js";
import { type Enemy, enemyAt, wakeEnemy } from "./enemy.js";
import { bounce, copyHero, type Hero, moveHero } from "./hero.js";
import type { Stage } from "./stage.js";

/** In tiles from the hero: an enemy wakes within the first range, and is removed beyond the second. */
const WAKING_RANGE = 9;
const LEAVING_RANGE = 36;
/** In pixels. */
const CONTACT = 12;

/** The whole state of a game at one tick. Nothing changes it, so a search can branch from it. */
export interface Game {
  readonly status: "playing" | "won" | "lost";
  readonly tick: number;
  readonly hero: Readonly<Hero>;
  readonly enemies: readonly Enemy[];
  /** The enemies of the spawns from `firstWoken` up to, but not including, `endWoken` have woken. */
  readonly firstWoken: number;
  readonly endWoken: number;
}

export function startGame(stage: Stage): Game {
  const hero = copyHero({ ...bodyOn(stage.start), lift: 0, canJump: false, hasBumped: false });
  const leftOfStart = stage.spawns.filter(({ x }) => x < stage.start.x).length;
  return { status: "playing", tick: 0, hero, enemies: [], firstWoken: leftOfStart, endWoken: leftOfStart };
}

/** The game one tick later. `keys` is the bits LEFT, RIGHT, RUN and JUMP of the keys held. */
export function stepGame(stage: Stage, game: Game, keys: number): Game {
  if (game.status !== "playing") return game;
  const { spawns } = stage;
  const tick = game.tick + 1;
  const hero = copyHero(game.hero);
  let { enemies, firstWoken, endWoken } = game;
  const column = Math.floor(hero.x / TILE_PIXELS);
  while (endWoken < spawns.length && spawns[endWoken].x <= column + WAKING_RANGE) {
    enemies = [...enemies, wakeEnemy(endWoken++, tick)];
  }
  while (firstWoken > 0 && spawns[firstWoken - 1].x >= column - WAKING_RANGE) {
    enemies = [...enemies, wakeEnemy(--firstWoken, tick)];
  }

  moveHero(stage, hero, keys);

  const isComingDown = hero.isGrounded ? !game.hero.isGrounded : hero.vy > 0;
  let isStomping = false;
  let isHurt = false;
  for (const enemy of enemies) {
    const body = enemyAt(stage, enemy, tick);
    const touches = Math.abs(hero.x - body.x) < CONTACT && Math.abs(hero.y - body.y) < BODY_HEIGHT;
    const isStomped = touches && isComingDown && hero.y <= body.y;
    isStomping ||= isStomped;
    isHurt ||= touches && !isStomped;
    if (isStomped || hasFallenOut(stage, body) || Math.abs(hero.x - body.x) > LEAVING_RANGE * TILE_PIXELS) {
      enemies = enemies.toSpliced(enemies.indexOf(enemy), 1);
    }
  }
  if (isStomping) bounce(hero);

  let status: Game["status"] = "playing";
  if ((isHurt && !isStomping) || hasFallenOut(stage, hero)) status = "lost";
  else if (Math.floor(hero.x / TILE_PIXELS) === stage.goalColumn) status = "won";
  return { status, tick, hero, enemies, firstWoken, endWoken };
}
