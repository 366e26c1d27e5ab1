import type { Level, Point, Size } from "@evolevel/core";
import { entranceOf, exitOf, WALL, walk } from "@evolevel/maze/rules";
import { paintMaze } from "../../art/maze-art.js";
import { type Painter, type Subject, TILE } from "../../art/painter.js";
import { HERO } from "../../art/sprites/hero.js";
import { between, type Control, follow, type Session } from "./session.js";

const LETTERS: Partial<Record<Control, string>> = { left: "L", right: "R", up: "U", down: "D" };
const MOST_CELLS = 43;
const FOOTPRINT = "#8fb4ff";

/** At a cell, or at an open one beside it. */
export function mazeStartingAt(level: Level, { x, y }: Point): Level {
  const { width, height, tiles } = level;
  const cells = [0, -1, 1].flatMap((dy) => [0, -1, 1].map((dx) => ({ x: x + dx, y: y + dy })));
  const open = cells.find(
    (cell) =>
      cell.x >= 0 &&
      cell.x < width &&
      cell.y >= 0 &&
      cell.y < height &&
      tiles[cell.y * width + cell.x] !== WALL,
  );
  return open ? { ...level, marks: { ...level.marks, entrance: [open] } } : level;
}

export class MazeSession implements Session {
  readonly ticksPerSecond: number;
  readonly #subject: Subject;
  readonly #script?: string;
  /** The cells walked, with the present one last. */
  readonly #trail: Point[];
  #before: Point;

  constructor(subject: Subject, solution?: string) {
    this.#subject = subject;
    this.#script = solution;
    this.#before = entranceOf(subject.level);
    this.#trail = [this.#before];
    this.ticksPerSecond = solution === undefined ? 9 : 30;
  }

  get position(): Point {
    return this.#trail[this.#trail.length - 1];
  }

  get status(): Session["status"] {
    const { x, y } = exitOf(this.#subject.level);
    return this.position.x === x && this.position.y === y ? "won" : "playing";
  }

  get score(): string {
    return `${this.#trail.length - 1} moves`;
  }

  viewFor(): Size {
    const { width, height } = this.#subject.level;
    return { width: Math.min(MOST_CELLS, width + 2), height: Math.min(MOST_CELLS, height + 2) };
  }

  /** The key pressed last goes first, so holding two turns a corner. */
  tick(held: ReadonlySet<Control>): void {
    const letters =
      this.#script === undefined
        ? [...held].reverse().map((control) => LETTERS[control])
        : [this.#script[this.#trail.length - 1]];
    const from = this.position;
    const to = letters
      .map((letter) => (letter ? walk(this.#subject.level, from, letter) : from))
      .find((cell) => cell !== from);
    this.#before = from;
    if (to) this.#trail.push(to);
  }

  #heroAt(part: number): Point {
    const [from, to] = [this.#before, this.position];
    return { x: between(from.x * TILE, to.x * TILE, part), y: between(from.y * TILE, to.y * TILE, part) };
  }

  camera(view: Size, part: number): Point {
    const { x, y } = this.#heroAt(part);
    const { width, height } = this.#subject.level;
    return {
      x: follow(x, view.width * TILE, -TILE, (width + 1) * TILE),
      y: follow(y, view.height * TILE, -TILE, (height + 1) * TILE),
    };
  }

  paint(painter: Painter, camera: Point, view: Size, part: number): void {
    const corner = { x: Math.floor(camera.x / TILE), y: Math.floor(camera.y / TILE) };
    paintMaze(painter, this.#subject, corner, view.width + 1, view.height + 1);
    for (const { x, y } of this.#trail.slice(1, -1)) painter.box(x * TILE + 6, y * TILE + 6, 4, 4, FOOTPRINT);
    const { x, y } = this.#heroAt(part);
    painter.sprite(HERO[this.position.x < this.#before.x ? "left" : "right"][0], x, y - 1);
  }
}
