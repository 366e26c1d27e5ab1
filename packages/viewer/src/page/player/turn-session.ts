// Plays any turn-based game, given its rules and its art.
import type {
  Control,
  GameState,
  Level,
  Painter,
  Player,
  Point,
  Rules,
  Session,
  Size,
  Subject,
} from "@evolevel/contract";
import { MOVES, parseMoves } from "@evolevel/contract/helpers";
import { between, follow, HERO, mirrored, TILE, type Walk } from "@evolevel/toolkit/drawing";
import type { FullArt } from "../../art/art-of.js";
import { spriteOf } from "../../art/sprites.js";

const MOVE_OF: Partial<Record<Control, Point>> = {
  left: MOVES.L,
  right: MOVES.R,
  up: MOVES.U,
  down: MOVES.D,
};
const MOST_TILES_ACROSS = 43;
const FOOTPRINT = "#8fb4ff";
/** The initial state of a level that has no start. */
const UNPLAYABLE: GameState = { x: -2, y: -2, result: "lost" };

/** Puts the hero on or beside a tile. Only the rules know where it may stand, so this tries a step from each side. */
function startingAt(rules: Rules, level: Level, start: GameState, tile: Point): GameState {
  const isInside = ({ x, y }: Point): boolean => x >= 0 && y >= 0 && x < level.width && y < level.height;
  for (const { x, y } of [0, -1, 1].flatMap((down) =>
    [0, -1, 1].map((across) => ({ x: tile.x + across, y: tile.y + down })),
  )) {
    for (const move of Object.values(MOVES)) {
      const beside = { ...start, x: x - move.x, y: y - move.y };
      const state = isInside(beside) ? rules.step(level, beside, move) : beside;
      if (state.x === x && state.y === y && !state.result) return state;
    }
  }
  return start;
}

class TurnSession implements Session {
  readonly ticksPerSecond: number;
  readonly #subject: Subject;
  readonly #art: FullArt;
  readonly #rules: Rules;
  readonly #hero: Walk;
  readonly #script?: Iterator<Point, undefined>;
  /** Every state so far, with the present one last. */
  readonly #states: GameState[];
  #before: GameState;

  constructor(subject: Subject, art: FullArt, rules: Rules, solution?: string, from?: Point) {
    const start = rules.start(subject.level);
    const own = art.hero && spriteOf(art.hero, art);
    this.#subject = subject;
    this.#art = art;
    this.#rules = rules;
    this.#hero = own ? { right: [own], left: [mirrored(own)] } : HERO;
    this.#script = solution === undefined ? undefined : parseMoves(solution.toUpperCase()).values();
    this.#before = start && from ? startingAt(rules, subject.level, start, from) : (start ?? UNPLAYABLE);
    this.#states = [this.#before];
    this.ticksPerSecond = solution === undefined ? 9 : 30;
  }

  get #state(): GameState {
    return this.#states[this.#states.length - 1];
  }

  get position(): Point {
    return { x: this.#state.x, y: this.#state.y };
  }

  get status(): Session["status"] {
    return this.#state.result ?? "playing";
  }

  get score(): string {
    return this.#state === UNPLAYABLE ? "This level has no start" : `${this.#states.length - 1} moves`;
  }

  viewFor(): Size {
    const shown = (tiles: number): number => Math.min(MOST_TILES_ACROSS, tiles + 2 * this.#art.margin);
    return { width: shown(this.#subject.level.width), height: shown(this.#subject.level.height) };
  }

  /** The key pressed last is tried first, so holding two keys turns a corner. */
  tick(held: ReadonlySet<Control>): void {
    const moves = this.#script
      ? [this.#script.next().value]
      : [...held].reverse().map((control) => MOVE_OF[control]);
    const from = this.#state;
    const to = moves
      .map((move) => (move ? this.#rules.step(this.#subject.level, from, move) : from))
      .find((state) => state !== from);
    this.#before = from;
    if (to) this.#states.push(to);
  }

  #heroAt(part: number): Point {
    const [from, to] = [this.#before, this.#state];
    return { x: between(from.x * TILE, to.x * TILE, part), y: between(from.y * TILE, to.y * TILE, part) };
  }

  camera(view: Size, part: number): Point {
    const { x, y } = this.#heroAt(part);
    const { width, height } = this.#subject.level;
    const margin = this.#art.margin * TILE;
    return {
      x: follow(x, view.width * TILE, -margin, width * TILE + margin),
      y: follow(y, view.height * TILE, -margin, height * TILE + margin),
    };
  }

  paint(painter: Painter, camera: Point, view: Size, part: number): void {
    const { level, legend } = this.#subject;
    const { changes } = this.#state;
    const tiles = changes ? Object.assign(level.tiles.slice(), changes) : level.tiles;
    const corner = { x: Math.floor(camera.x / TILE), y: Math.floor(camera.y / TILE) };
    this.#art.paint(
      painter,
      { level: { ...level, tiles }, legend },
      { ...corner, width: view.width + 1, height: view.height + 1 },
    );
    for (const { x, y } of this.#states.slice(1, -1))
      if (tiles[y * level.width + x] === level.tiles[y * level.width + x])
        painter.box(x * TILE + 6, y * TILE + 6, 4, 4, FOOTPRINT);
    const { x, y } = this.#heroAt(part);
    painter.sprite(this.#hero[this.#state.x < this.#before.x ? "left" : "right"][0], x, y - 1);
  }
}

export function turnBasedPlayer(art: FullArt, rules: Rules): Player {
  return {
    help: "Arrow keys walk · R restarts",
    controls: ["left", "right", "up", "down"],
    pad: ["left", "up", "down", "right"],
    start: (subject, solution, from) => new TurnSession(subject, art, rules, solution, from),
  };
}
