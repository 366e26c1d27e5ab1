import type { Control, Level, Painter, Point, Session, Size, Sprite } from "@evolevel/contract";
import { between, follow, heroOf, TILE, type Walk } from "@evolevel/toolkit/drawing";
import { Scene } from "../art/scene.js";
import { SPENT_BLOCK } from "../art/sprites/blocks.js";
import { PICKUPS } from "../art/sprites/pickups.js";
import { spriteAt } from "../art/tile-painting.js";
import {
  createStage,
  type Game,
  isRightOfPipe,
  JUMP,
  LEFT,
  parseKeys,
  RIGHT,
  RUN,
  type Stage,
  startGame,
  stepGame,
  TICKS_PER_SECOND,
  TILES,
  Tile,
} from "../physics/physics.js";
import { type Frame, paintEnemies, paintMoving, paintPlants, paintShots } from "./actors.js";
import { lootReached } from "./loot.js";

const KEYS: Readonly<Record<Control, number>> = {
  left: LEFT,
  right: RIGHT,
  up: JUMP,
  jump: JUMP,
  run: RUN,
  down: 0,
  undo: 0,
};
const MOST_ROWS = 16;
/** Enemies that are left this far behind vanish, which must happen out of sight. */
const MOST_COLUMNS = 36;
const POP_TICKS = 8;

export class PlatformerSession implements Session {
  readonly ticksPerSecond = TICKS_PER_SECOND;
  readonly #level: Level;
  readonly #stage: Stage;
  readonly #scene: Scene;
  readonly #script?: readonly number[];
  readonly #hero: Walk;
  /** The tick at which each tile gave what it held. */
  readonly #taken = new Map<number, number>();
  #game: Game;
  #before: Game;
  #facing: "left" | "right" = "right";

  constructor(level: Level, solution?: string) {
    this.#level = level;
    this.#stage = createStage(level);
    this.#scene = new Scene(level);
    this.#hero = heroOf(this.#stage.motion.height);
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
    const { hero, tick } = this.#game;
    for (const at of lootReached(this.#level, this.#stage.motion.height, this.#before.hero, hero))
      if (!this.#taken.has(at)) this.#taken.set(at, tick);
  }

  camera(view: Size, part: number): Point {
    const [from, to] = [this.#before.hero, this.#game.hero];
    const { width, height } = this.#level;
    return {
      x: follow(between(from.x, to.x, part), view.width * TILE, 0, width * TILE),
      y: follow(between(from.y, to.y, part), view.height * TILE, 0, height * TILE),
    };
  }

  /** What a player may see of a tile. The hero and the enemies are painted where they have got to. */
  #spriteAt = (at: number): Sprite | undefined => {
    const { look, level } = this.#scene;
    if (isRightOfPipe(level, at)) return spriteAt(look, level, at);
    const tile = level.tiles[at];
    const { stops, enemy, standIn } = TILES[tile];
    if (stops === "rising") return this.#game.hero.revealed.includes(at) ? SPENT_BLOCK : undefined;
    if (this.#taken.has(at)) return stops ? SPENT_BLOCK : undefined;
    if (standIn === "brick") return look.brickAt(level, at);
    return enemy || tile === Tile.START ? undefined : spriteAt(look, level, at);
  };

  /** Paints the pickups that are jumping out of blocks that were just hit. */
  #paintGifts({ painter, game, part }: Frame): void {
    const { width, tiles } = this.#level;
    for (const [at, takenAt] of this.#taken) {
      const age = game.tick - takenAt + part;
      const { gives, stops } = TILES[tiles[at]];
      if (age < POP_TICKS && gives && stops)
        painter.sprite(
          PICKUPS[gives],
          (at % width) * TILE,
          Math.floor(at / width) * TILE - Math.round(8 + 3 * age),
        );
    }
  }

  #paintHero(frame: Frame): void {
    const { tick, hero } = frame.game;
    const isStriding = tick > 0 && (!hero.isGrounded || (Math.abs(hero.vx) > 1 && (tick >> 1) % 2 === 1));
    paintMoving(frame, this.#hero[this.#facing][Number(isStriding)], this.#before.hero, hero);
  }

  paint(painter: Painter, camera: Point, view: Size, part: number): void {
    const scene = this.#scene;
    const first = Math.floor(camera.x / TILE);
    const end = first + view.width + 1;
    // A plant reaches into the column to the right of its tile.
    const shows = (column: number): boolean => column >= first - 1 && column < end;
    const frame: Frame = {
      painter: scene.figures(painter),
      stage: this.#stage,
      game: this.#game,
      part,
      shows,
    };
    const span = { left: camera.x, right: camera.x + view.width * TILE, camera: camera.x };
    scene.paintBackground(painter, span);
    scene.paintTiles(painter, span, this.#spriteAt);
    paintPlants(frame);
    this.#paintGifts({ ...frame, painter });
    paintEnemies(frame);
    paintShots(frame);
    this.#paintHero(frame);
    scene.paintPits(painter, span);
  }
}
