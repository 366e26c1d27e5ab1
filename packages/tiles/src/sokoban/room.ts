import type { Random, Shape } from "@evolevel/contract";
import { legendOf } from "../legend/legend.js";
import {
  sokobanTilesOf,
  XSB_BOX,
  XSB_BOX_ON_TARGET,
  XSB_FLOOR,
  XSB_PLAYER,
  XSB_PLAYER_ON_TARGET,
  XSB_TARGET,
  XSB_WALL,
} from "../legend/sokoban-tiles.js";
import { fillRegion, ROW } from "../solver/backward.js";
import { ratingKeyOf, rememberRating } from "../solver/ratings.js";
import { createFastFindStart, LONGEST_FAST_SIDE } from "./fast-start.js";
import { createFindStart, type FindStart, hasCell, type Start } from "./hardest-start.js";

export const STEPS = [-1, 1, -ROW, ROW];

const TARGET_TILES = [XSB_TARGET, XSB_BOX_ON_TARGET, XSB_PLAYER_ON_TARGET];
const BOX_TILES = [XSB_BOX, XSB_BOX_ON_TARGET];

/** The walls and targets of a Sokoban level, which operators change. `write` then adds the hardest start. */
export class Room {
  readonly boxes: number;
  /** The cells that may change, numbered as the backward search numbers them. The outer wall and kept tiles may not. */
  readonly free: number[] = [];
  targets: number[] = [];
  readonly #shape: Shape;
  readonly #tiles: readonly number[];
  /** The cells that are no walls, by row. */
  readonly #floor: Int32Array;
  readonly #findStart: FindStart;
  readonly #isFree: Uint8Array;
  readonly #keptBoxes: number[] = [];
  readonly #keptHero?: number;
  readonly #region: Int32Array;
  readonly #ratingKey: string;

  constructor(shape: Shape) {
    const { width, height, encoding, kept, game } = shape;
    const legend = legendOf(game);
    this.#shape = shape;
    this.#tiles = sokobanTilesOf(legend) ?? [];
    this.#ratingKey = ratingKeyOf(legend, shape);
    this.boxes = encoding.boxes as number;
    const { pushes = 1, boxChanges = 0 } = shape.fitness?.weights ?? {};
    const settings = {
      ...shape,
      boxes: this.boxes,
      states: encoding.states as number,
      weights: { pushes, boxChanges },
    };
    if (kept) this.#findStart = createFindStart(settings, (start) => this.#fitsKept(start));
    else
      this.#findStart = (
        Math.max(width, height) <= LONGEST_FAST_SIDE ? createFastFindStart : createFindStart
      )(settings);
    this.#floor = new Int32Array(height + 2);
    this.#region = new Int32Array(height + 2);
    this.#isFree = new Uint8Array(ROW * (height + 2));
    for (let at = 0; at < width * height; at++) {
      const cell = this.#cellOf(at);
      const isEdge = at < width || at >= width * (height - 1) || (at + 1) % width < 2;
      const keptTile = kept?.isKept[at] ? this.#tiles.indexOf(kept.level.tiles[at]) : undefined;
      if (keptTile === undefined && !isEdge) this.#isFree[cell] = Number(this.free.push(cell) > 0);
      if (BOX_TILES.includes(keptTile ?? XSB_FLOOR)) this.#keptBoxes.push(cell);
      if ((keptTile ?? XSB_FLOOR) >= XSB_PLAYER) this.#keptHero = cell;
    }
  }

  #cellOf(at: number): number {
    return ROW * (Math.floor(at / this.#shape.width) + 1) + (at % this.#shape.width) + 1;
  }

  isFree(cell: number): boolean {
    return this.#isFree[cell] === 1;
  }

  isFloor(cell: number): boolean {
    return hasCell(this.#floor, cell);
  }

  /** Does nothing to a cell that may not change, or to a target. */
  setFloor(cell: number, isFloor: boolean): void {
    if (this.isFree(cell) && isFloor !== this.isFloor(cell) && !this.targets.includes(cell))
      this.#floor[cell >> 5] ^= 1 << cell;
  }

  /** Takes the walls and targets of a genome, or else starts from solid wall. Kept tiles go over either. */
  read(genome?: Uint8Array): void {
    const { width, height, kept } = this.#shape;
    this.#floor.fill(0);
    this.targets = [];
    for (let at = 0; at < width * height; at++) {
      const cell = this.#cellOf(at);
      const given = kept?.isKept[at] ? kept.level.tiles[at] : this.isFree(cell) ? genome?.[at] : undefined;
      const tile = given === undefined ? XSB_WALL : this.#tiles.indexOf(given);
      if (tile !== XSB_WALL) this.#floor[cell >> 5] |= 1 << cell;
      if (TARGET_TILES.includes(tile)) this.targets.push(cell);
    }
  }

  /** Adds or removes targets at random until there is one for each box. */
  countTargets(random: Random): void {
    const loose = this.targets.filter((cell) => this.isFree(cell));
    const extra = loose.slice(0, Math.max(0, this.targets.length - this.boxes));
    this.targets = this.targets.filter((cell) => !extra.includes(cell));
    const empty =
      this.targets.length < this.boxes
        ? this.free.filter((cell) => this.isFloor(cell) && !this.targets.includes(cell))
        : [];
    while (this.targets.length < this.boxes && empty.length > 0)
      this.targets.push(...empty.splice(random.below(empty.length), 1));
  }

  /** Writes the room with its hardest start. Returns false, and leaves the genome as it is, if the room has no start. */
  write(genome: Uint8Array): boolean {
    if (this.targets.length !== this.boxes || !this.#keepMainRegion()) return false;
    const start = this.#findStart(
      this.#floor,
      this.targets.toSorted((one, other) => one - other),
    );
    if (!start) return false;
    const { boxes, pushes, boxChanges } = start;
    const hero = this.#heroOf(start);
    for (let at = 0; at < genome.length; at++) {
      const cell = this.#cellOf(at);
      const isTarget = Number(this.targets.includes(cell));
      const ground = this.isFloor(cell) ? XSB_FLOOR + isTarget * XSB_TARGET : XSB_WALL;
      genome[at] =
        this.#tiles[
          cell === hero ? XSB_PLAYER + isTarget : boxes.includes(cell) ? XSB_BOX + isTarget : ground
        ];
    }
    rememberRating(genome, this.#ratingKey, { pushes, boxChanges });
    return true;
  }

  /** Fills in any floor that is cut off from the first target. Returns false if another target is cut off. */
  #keepMainRegion(): boolean {
    const region = this.#region;
    fillRegion(region, 0, this.#floor, this.targets[0]);
    const isInside = (cell: number): boolean => hasCell(region, cell);
    for (const cell of this.free) if (!isInside(cell)) this.setFloor(cell, false);
    return this.targets.every(isInside);
  }

  #heroOf({ isInRegion }: Start): number | undefined {
    return (this.#keptHero === undefined ? this.free : [this.#keptHero]).find(isInRegion);
  }

  #fitsKept(start: Start): boolean {
    const onKept = start.boxes.filter((cell) => !this.isFree(cell));
    return onKept.join() === this.#keptBoxes.join() && this.#heroOf(start) !== undefined;
  }
}
