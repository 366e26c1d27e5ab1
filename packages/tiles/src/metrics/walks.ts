import type { Size } from "@evolevel/contract";
import { NOWHERE } from "../grid/neighbour.js";
import type { Legend } from "../legend/legend.js";
import { Flood, type Passable } from "./flood.js";

/** Regions and distances, for one who walks to any of four sides and not through solid tiles. */
export class Walks {
  readonly #flood: Flood;
  readonly #walkable: Passable;
  /** A walk may end on a solid thing, such as a chest. */
  readonly #reachable: Passable;
  /** For each tile, that tile alone. */
  readonly #only: readonly Passable[];
  readonly #distances: Int32Array;
  /** A cell of the largest region that was last counted. */
  #inLargest = NOWHERE;

  constructor({ kinds, walls }: Legend, size: Size) {
    this.#flood = new Flood(size);
    this.#walkable = Uint8Array.from(kinds, ({ isSolid }) => Number(!isSolid));
    this.#reachable = Uint8Array.from(kinds, (_, tile) => Number(!walls.includes(tile)));
    this.#only = kinds.map((_, one) => Uint8Array.from(kinds, (_, other) => Number(one === other)));
    this.#distances = new Int32Array(kinds.length);
  }

  /** How many separate patches there are of one tile, or else of all that are not solid. */
  countRegions(tiles: Uint8Array, tile?: number): number {
    const flood = this.#flood;
    const passable = tile === undefined ? this.#walkable : this.#only[tile];
    let regions = 0;
    let largest = 0;
    flood.clear();
    for (let at = 0; at < tiles.length; at++) {
      if (!passable[tiles[at]] || flood.has(at)) continue;
      const before = flood.reached;
      flood.add(at);
      flood.spread(tiles, passable);
      regions++;
      if (flood.reached - before <= largest) continue;
      largest = flood.reached - before;
      this.#inLargest = flood.cells[flood.reached - 1];
    }
    return regions;
  }

  /** From the cell farthest from the largest region's first, to the cell farthest from that. It is exact without loops. */
  longestPath(tiles: Uint8Array): number {
    if (this.countRegions(tiles) === 0) return 0;
    const flood = this.#flood;
    flood.clear();
    flood.add(this.#inLargest);
    flood.spread(tiles, this.#walkable);
    return flood.steps[flood.cells[flood.reached - 1]];
  }

  /** For each kind of thing, the shortest walk to one from any `source`, or 0 if there is none. The next call overwrites it. */
  distancesFrom(tiles: Uint8Array, source: number): Int32Array {
    const flood = this.#flood;
    flood.clear();
    for (let at = tiles.indexOf(source); at >= 0; at = tiles.indexOf(source, at + 1)) flood.add(at);
    flood.spread(tiles, this.#walkable, this.#reachable);
    const distances = this.#distances.fill(0);
    for (let i = flood.reached - 1; i >= 0; i--)
      distances[tiles[flood.cells[i]]] = flood.steps[flood.cells[i]];
    return distances;
  }
}
