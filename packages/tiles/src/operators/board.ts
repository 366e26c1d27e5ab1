import type { Random, Shape } from "@evolevel/contract";
import { imagesOf } from "@evolevel/toolkit/grid";
import { FLOOR, type Legend, legendOf } from "../legend/legend.js";

const FREE = -1;

/** For each cell, the tile that the border or the user's kept level fixes there. */
function fixedTilesOf({ width, height, encoding, kept }: Shape, { walls }: Legend): Int16Array {
  return new Int16Array(width * height).map((_, at) => {
    if (kept?.isKept[at]) return kept.level.tiles[at];
    const isEdge = at < width || at >= width * (height - 1) || (at + 1) % width < 2;
    return encoding.border && isEdge ? walls[0] : FREE;
  });
}

function freeCellsOf(fixed: Int16Array): Int32Array {
  const cells = new Int32Array(fixed.length);
  let count = 0;
  for (let at = 0; at < fixed.length; at++) if (fixed[at] === FREE) cells[count++] = at;
  return cells.subarray(0, count);
}

/** What operators draw on, between `open` and `close`. It keeps the fixed tiles, the legend's counts, and the symmetry of the terrain. */
export class Board {
  readonly width: number;
  readonly height: number;
  readonly legend: Legend;
  readonly terrain: readonly number[];
  /** The cells that may change. */
  readonly free: Int32Array;
  /** How many there are of each tile. */
  readonly counts: Int32Array;
  tiles: Uint8Array = new Uint8Array(0);
  readonly #fixed: Int16Array;
  readonly #found: Int32Array;
  readonly #images: readonly Int32Array[];
  /** For each tile, the terrain that it is or stands on. */
  readonly #terrainOf: Uint8Array;

  constructor(shape: Shape) {
    this.width = shape.width;
    this.height = shape.height;
    this.legend = legendOf(shape.game);
    this.terrain = this.legend.terrain;
    this.#images = imagesOf(shape, shape.encoding.symmetry as string | undefined);
    this.#terrainOf = Uint8Array.from(this.legend.kinds, (_, tile) =>
      this.terrain.includes(tile) ? tile : FLOOR,
    );
    this.#fixed = fixedTilesOf(shape, this.legend);
    this.free = freeCellsOf(this.#fixed);
    this.counts = new Int32Array(this.legend.kinds.length);
    this.#found = new Int32Array(this.free.length);
  }

  open(genome: Uint8Array): void {
    this.tiles = genome;
    this.counts.fill(0);
    for (let at = 0; at < genome.length; at++) {
      if (!this.isFree(at)) genome[at] = this.#fixed[at];
      this.counts[genome[at]]++;
    }
    for (const image of this.#images) for (const at of this.free) this.#match(at, image[at]);
  }

  /** Mends a cell whose terrain differs from its image's. The floor wins, so that tunnels and things stay. */
  #match(at: number, image: number): void {
    const own = this.#terrainOf[this.tiles[at]];
    const other = this.#terrainOf[this.tiles[image]];
    if (own > other || (own < other && !this.isFree(image))) this.#put(at, other);
  }

  isFree(at: number): boolean {
    return this.#fixed[at] === FREE;
  }

  isSolid(at: number): boolean {
    return this.legend.kinds[this.tiles[at]].isSolid;
  }

  /** Gives the cell's images the same terrain. It does nothing if that would change a fixed cell, or bury a thing. */
  set(at: number, tile: number): void {
    if (!this.isFree(at)) return;
    const terrain = this.#terrainOf[tile];
    for (const image of this.#images) {
      const other = this.tiles[image[at]];
      const canChange = image[at] === at || (this.isFree(image[at]) && this.#terrainOf[other] === other);
      if (this.#terrainOf[other] !== terrain && !canChange) return;
    }
    for (const image of this.#images)
      if (this.#terrainOf[this.tiles[image[at]]] !== terrain) this.#put(image[at], terrain);
    this.#put(at, tile);
  }

  #put(at: number, tile: number): void {
    this.counts[this.tiles[at]]--;
    this.counts[tile]++;
    this.tiles[at] = tile;
  }

  /** Changes terrain only, and so leaves things standing. */
  paint(at: number, tile: number): void {
    if (this.terrain.includes(this.tiles[at])) this.set(at, tile);
  }

  /** Turns up to `count` free cells of one tile, drawn at random, into another. */
  turn(from: number, to: number, count: number, random: Random): void {
    if (count <= 0) return;
    const { free, tiles } = this;
    const found = this.#found;
    let left = 0;
    for (let i = 0; i < free.length; i++) if (tiles[free[i]] === from) found[left++] = free[i];
    for (let turned = 0; turned < count && left > 0; turned++) {
      const drawn = random.below(left);
      this.set(found[drawn], to);
      found[drawn] = found[--left];
    }
  }

  /** Brings each count within its range. What is missing takes floor first, and then any tile that can be spared. */
  close(random: Random): void {
    const { counts } = this;
    const { kinds } = this.legend;
    for (let tile = 1; tile < kinds.length; tile++)
      this.turn(tile, FLOOR, counts[tile] - kinds[tile].max, random);
    for (let tile = 1; tile < kinds.length; tile++) {
      for (let giver = FLOOR; giver < kinds.length && counts[tile] < kinds[tile].min; giver++)
        this.turn(
          giver,
          tile,
          Math.min(kinds[tile].min - counts[tile], counts[giver] - kinds[giver].min),
          random,
        );
    }
  }
}
