import type { Level, Point, Size } from "@evolevel/core";
import {
  createStage,
  enemyAt,
  type Game,
  JUMP,
  LEFT,
  parseKeys,
  RIGHT,
  RUN,
  type Stage,
  startGame,
  stepGame,
  TICKS_PER_SECOND,
  Tile,
} from "@evolevel/platformer/physics";
import { paintBackdrop } from "../../art/backdrop.js";
import { type Painter, type Sprite, TILE } from "../../art/painter.js";
import { paintTiles, spriteAt } from "../../art/platformer-art.js";
import { COIN, ENEMY, HERO, SPENT_BLOCK } from "../../art/platformer-sprites.js";
import { between, type Control, follow, type Session } from "./session.js";

const KEYS: Readonly<Record<Control, number>> = {
  left: LEFT,
  right: RIGHT,
  up: JUMP,
  jump: JUMP,
  run: RUN,
  down: 0,
};
const MOST_ROWS = 16;
/** Enemies that are left this far behind vanish, which must happen out of sight. */
const MOST_COLUMNS = 36;
const POP_TICKS = 8;

/** Coins and spent blocks never change what is solid, so they are kept here and not in the physics. */
export class PlatformerSession implements Session {
  readonly ticksPerSecond = TICKS_PER_SECOND;
  readonly #level: Level;
  readonly #stage: Stage;
  readonly #script?: readonly number[];
  readonly #taken = new Map<number, number>();
  #game: Game;
  #before: Game;
  #facing: "left" | "right" = "right";

  constructor(level: Level, solution?: string) {
    this.#level = level;
    this.#stage = createStage(level);
    this.#script = solution === undefined ? undefined : parseKeys(solution);
    this.#game = startGame(this.#stage);
    this.#before = this.#game;
  }

  get status(): Game["status"] {
    return this.#game.status;
  }

  get position(): Point {
    return { x: this.#game.hero.x / TILE, y: this.#game.hero.y / TILE };
  }

  get score(): string {
    return `${this.#taken.size} collected · ${(this.#game.tick / TICKS_PER_SECOND).toFixed(1)} s`;
  }

  viewFor(box: Size): Size {
    const height = Math.min(MOST_ROWS, this.#level.height);
    const fitting = Math.max(MOST_ROWS, Math.round((height * box.width) / box.height));
    return { width: Math.min(MOST_COLUMNS, this.#level.width, fitting), height };
  }

  tick(held: ReadonlySet<Control>): void {
    const keys = this.#script
      ? (this.#script[this.#game.tick] ?? 0)
      : [...held].reduce((bits, control) => bits | KEYS[control], 0);
    this.#before = this.#game;
    this.#game = stepGame(this.#stage, this.#game, keys);
    if (keys & (LEFT | RIGHT)) this.#facing = keys & LEFT ? "left" : "right";
    const { x, y, hasBumped } = this.#game.hero;
    for (const side of [x - 3.9, x + 3.9]) {
      for (const height of [1, 11]) this.#take(side, y - height, [Tile.COIN]);
      if (hasBumped) this.#take(side, y - 13, [Tile.COIN_BLOCK, Tile.POWER_BLOCK]);
    }
  }

  #take(x: number, y: number, kinds: readonly number[]): void {
    const at = Math.floor(y / TILE) * this.#level.width + Math.floor(x / TILE);
    if (kinds.includes(this.#level.tiles[at]) && !this.#taken.has(at)) this.#taken.set(at, this.#game.tick);
  }

  #heroAt(part: number): Point {
    const [from, to] = [this.#before.hero, this.#game.hero];
    return { x: between(from.x, to.x, part), y: between(from.y, to.y, part) };
  }

  camera(view: Size, part: number): Point {
    const { x, y } = this.#heroAt(part);
    const { width, height } = this.#level;
    return {
      x: follow(x, view.width * TILE, 0, width * TILE),
      y: follow(y, view.height * TILE, 0, height * TILE),
    };
  }

  /** Enemies are tiles until they wake. */
  #spriteAt = (level: Level, at: number): Sprite | undefined => {
    const tile = level.tiles[at];
    if (this.#taken.has(at)) return tile === Tile.COIN ? undefined : SPENT_BLOCK;
    const isActor = tile === Tile.START || (tile === Tile.ENEMY && !this.#stage.solid[at]);
    return isActor ? undefined : spriteAt(level, at);
  };

  paint(painter: Painter, camera: Point, view: Size, part: number): void {
    const { tick, hero, enemies, firstWoken, endWoken } = this.#game;
    const { width, height } = this.#level;
    const first = Math.floor(camera.x / TILE);
    const stand = (sprite: Sprite, { x, y }: Point): void => painter.sprite(sprite, x - TILE / 2, y - TILE);
    paintBackdrop(painter, height, { left: camera.x, right: camera.x + view.width * TILE, camera: camera.x });
    paintTiles(painter, this.#level, first, first + view.width + 1, this.#spriteAt);
    for (const [at, takenAt] of this.#taken) {
      const age = tick - takenAt + part;
      if (age < POP_TICKS && this.#stage.solid[at])
        painter.sprite(COIN, (at % width) * TILE, Math.floor(at / width) * TILE - Math.round(8 + 3 * age));
    }
    this.#stage.spawns.forEach(({ x, y }, spawn) => {
      const isAsleep = spawn < firstWoken || spawn >= endWoken;
      if (isAsleep && x >= first && x <= first + view.width)
        painter.sprite(ENEMY.left[0], x * TILE, y * TILE);
    });
    for (const enemy of enemies) {
      const [from, to] = [Math.max(enemy.wokeAt, tick - 1), tick].map((when) =>
        enemyAt(this.#stage, enemy, when),
      );
      stand(ENEMY[to.vx < 0 ? "left" : "right"][(tick >> 2) % 2], {
        x: between(from.x, to.x, part),
        y: between(from.y, to.y, part),
      });
    }
    const isStriding = tick > 0 && (!hero.isGrounded || (Math.abs(hero.vx) > 1 && (tick >> 1) % 2 === 1));
    stand(HERO[this.#facing][Number(isStriding)], this.#heroAt(part));
  }
}
