// Draws a dungeon's plan as tiles. Every room holds the middle 3x3 of its plot, so corridors run straight.
import type { Level, Point } from "@evolevel/contract";
import { FLOOR } from "../legend/legend.js";
import {
  BOTTOM,
  chosenBy,
  DECOR,
  EAST_PLACE,
  type Genes,
  LEFT,
  RIGHT,
  SHAPE,
  SOUTH_PLACE,
  TOP,
} from "./genes.js";
import type { Corridor, Plan } from "./plan.js";

/** The tiles of a legend that a dungeon is drawn with. */
export interface DungeonTiles {
  readonly wall: number;
  readonly player: number;
  readonly goal: number;
  readonly hazard?: number;
  readonly locks: readonly { readonly key: number; readonly door: number }[];
}

/** The first and last column and row of a room's floor. */
interface Room {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** A room with no key and no end is only a bend in a corridor if its shape gene is below this. */
const BEND = 56;
/** A large room loses its four corners if its shape gene is at least this. */
const ROUNDED = 176;
/** A corridor without a door is three tiles wide if its place gene is at least this. */
const WIDE = 208;

/**
 * Patterns for the inside of a room, which say for a cell whether it is a wall, a hazard or neither. They get the cell's
 * distances from the room's nearest side and nearest end, and from its middle. The cells along the walls stay free.
 */
const DECORS: readonly ((edge: Point, middle: Point) => "wall" | "hazard" | false)[] = [
  () => false,
  (edge) => edge.x === 1 && edge.y === 1 && "wall",
  (edge, middle) => edge.y === 1 && middle.x % 2 === 1 && "wall",
  (edge) => edge.x === 1 && edge.y === 1 && "hazard",
  (_, middle) => middle.x === 1 && "hazard",
  (edge) => edge.x >= 2 && "hazard",
  (edge) => edge.x >= 2 && edge.y >= 2 && "wall",
];

export class DungeonPainter {
  readonly #genes: Genes;
  readonly #tiles: DungeonTiles;
  #genome: Uint8Array = new Uint8Array(0);
  #level: Level = { width: 0, height: 0, tiles: new Uint8Array(0) };

  constructor(genes: Genes, tiles: DungeonTiles) {
    this.#genes = genes;
    this.#tiles = tiles;
  }

  draw(genome: Uint8Array, { rooms: plots, corridors, start, goal, locks }: Plan, level: Level): void {
    this.#genome = genome;
    this.#level = level;
    const things = new Map([
      [start, this.#tiles.player],
      [goal, this.#tiles.goal],
      ...locks.map(({ keyRoom }, lock) => [keyRoom, this.#tiles.locks[lock].key] as const),
    ]);
    const rooms: Room[] = [];
    level.tiles.fill(this.#tiles.wall);
    for (const plot of plots) {
      rooms[plot] = this.#roomOf(plot, things.has(plot));
      this.#drawRoom(plot, rooms[plot], things.get(plot));
    }
    for (const corridor of corridors) {
      const lock = locks.findIndex((one) => one.corridor === corridor);
      const cells = this.#dig(corridor, rooms[corridor.plot], rooms[corridor.other], lock >= 0);
      // A door stands at the end of its corridor from which the hero comes, where it can be seen.
      if (lock >= 0)
        level.tiles[cells[locks[lock].behind === corridor.other ? 0 : cells.length - 1]] =
          this.#tiles.locks[lock].door;
    }
  }

  #gene(plot: number, gene: number): number {
    return this.#genes.ofPlot(this.#genome, plot, gene);
  }

  #roomOf(plot: number, hasThing: boolean): Room {
    const { columns, rows } = this.#genes;
    const isBend = !hasThing && this.#gene(plot, SHAPE) < BEND;
    const span = (place: number, count: number, length: number, low: number, high: number): number[] => {
      const [wall, nextWall] = [place, place + 1].map((line) => Math.floor((line * (length - 1)) / count));
      const middle = (wall + nextWall) >> 1;
      // The square root favours large rooms.
      const reach = (gene: number, most: number): number =>
        isBend ? 0 : 1 + Math.floor(Math.sqrt(this.#gene(plot, gene) / 256) * most);
      const [before, after] = [reach(low, middle - wall - 1), reach(high, nextWall - middle - 1)];
      // An odd length gives a room a middle tile and a symmetrical pattern. The longer side gives way.
      const excess = (before + after) % 2;
      return before > after
        ? [middle - before + excess, middle + after]
        : [middle - before, middle + after - excess];
    };
    const [left, right] = span(plot % columns, columns, this.#level.width, LEFT, RIGHT);
    const [top, bottom] = span(Math.floor(plot / columns), rows, this.#level.height, TOP, BOTTOM);
    return { left, right, top, bottom };
  }

  #drawRoom(plot: number, { left, right, top, bottom }: Room, thing?: number): void {
    const { width, tiles } = this.#level;
    const isLarge = right - left >= 4 && bottom - top >= 4;
    const isRounded = isLarge && this.#gene(plot, SHAPE) >= ROUNDED;
    const decor = isLarge && !isRounded ? chosenBy(this.#gene(plot, DECOR), DECORS) : DECORS[0];
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const edge = { x: Math.min(x - left, right - x), y: Math.min(y - top, bottom - y) };
        const middle = { x: Math.abs(2 * x - left - right) / 2, y: Math.abs(2 * y - top - bottom) / 2 };
        // A thing in the middle keeps a free way to it from the top and the bottom.
        const isFree = edge.x === 0 || edge.y === 0 || (thing !== undefined && middle.x === 0);
        const kind = isFree ? isRounded && edge.x + edge.y === 0 && "wall" : decor(edge, middle);
        tiles[y * width + x] = (kind && this.#tiles[kind]) || FLOOR;
        if (thing !== undefined && middle.x + middle.y === 0) tiles[y * width + x] = thing;
      }
    }
  }

  /** Returns the cells along the middle of the corridor, from its first room to its second. */
  #dig({ plot, isEastward }: Corridor, from: Room, to: Room, hasDoor: boolean): number[] {
    const { width, tiles } = this.#level;
    const [low, high] = isEastward ? (["top", "bottom"] as const) : (["left", "right"] as const);
    // A corridor avoids a room's corners, which may be cut off.
    const inset = (room: Room): number => Number(room[high] - room[low] >= 2);
    const first = Math.max(from[low] + inset(from), to[low] + inset(to));
    const last = Math.min(from[high] - inset(from), to[high] - inset(to));
    const gene = this.#gene(plot, isEastward ? EAST_PLACE : SOUTH_PLACE);
    const isWide = !hasDoor && gene >= WIDE && last - first >= 2;
    const line = isWide || gene % 2 === 0 ? (first + last) >> 1 : first + ((gene >> 1) % (last - first + 1));
    const [along, aside] = isEastward ? [1, width] : [width, 1];
    const cells: number[] = [];
    for (let at = (isEastward ? from.right : from.bottom) + 1; at < (isEastward ? to.left : to.top); at++)
      cells.push(at * along + line * aside);
    for (const cell of cells)
      for (const side of isWide ? [-1, 0, 1] : [0]) tiles[cell + side * aside] = FLOOR;
    return cells;
  }
}
