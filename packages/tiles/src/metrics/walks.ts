import type { Size } from "@evolevel/contract";
import { Flood, movesWhere, UNREACHED } from "@evolevel/toolkit/grid";
import type { Legend } from "../legend/legend.js";

/** Regions and distances, for a hero that walks to any of four sides and not through solid tiles. */
export class Walks {
  readonly #legend: Legend;
  readonly #flood: Flood;
  readonly #isOpen: Uint8Array;
  readonly #walking: Uint8Array;
  /** By tile, once they are needed: the moves within a patch of that tile, and those of a walk that starts on it. */
  readonly #within: Uint8Array[] = [];
  readonly #startingOn: Uint8Array[] = [];
  readonly #distances: Int32Array;
  /** A cell of the largest region that was last counted. */
  #inLargest = 0;

  constructor(legend: Legend, size: Size) {
    const { kinds } = legend;
    this.#legend = legend;
    this.#flood = new Flood(size, kinds.length);
    this.#isOpen = Uint8Array.from([...kinds, { isSolid: true }], ({ isSolid }) => Number(!isSolid));
    this.#walking = movesWhere(kinds.length, (_, to) => !kinds[to].isSolid);
    this.#distances = new Int32Array(kinds.length);
  }

  /** How many separate patches there are of one tile, or else of all that are not solid. */
  countRegions(level: Uint8Array, tile?: number): number {
    const flood = this.#flood;
    const { tiles, distance } = flood;
    const moves = tile === undefined ? this.#walking : this.#movesWithin(tile);
    let regions = 0;
    let largest = 0;
    flood.load(level);
    for (let cell = 0; cell < tiles.length; cell++) {
      if (
        distance[cell] !== UNREACHED ||
        !(tile === undefined ? this.#isOpen[tiles[cell]] : tiles[cell] === tile)
      )
        continue;
      const before = flood.reached;
      flood.addSource(cell);
      flood.spread(moves);
      regions++;
      if (flood.reached - before <= largest) continue;
      largest = flood.reached - before;
      this.#inLargest = flood.order[flood.reached - 1];
    }
    return regions;
  }

  /** From the cell farthest from the largest region's first, to the cell farthest from that. It is exact without loops. */
  longestPath(level: Uint8Array): number {
    if (this.countRegions(level) === 0) return 0;
    const flood = this.#flood;
    flood.clear();
    flood.addSource(this.#inLargest);
    flood.spread(this.#walking);
    return flood.distance[flood.order[flood.reached - 1]];
  }

  /** For each kind of thing, the shortest walk to one from any `source`, or 0 if there is none. The next call overwrites it. */
  distancesFrom(level: Uint8Array, source: number): Int32Array {
    const flood = this.#flood;
    const { tiles, order, distance } = flood;
    flood.load(level);
    for (let cell = tiles.indexOf(source); cell >= 0; cell = tiles.indexOf(source, cell + 1))
      flood.addSource(cell);
    flood.spread(this.#movesStartingOn(source));
    const distances = this.#distances.fill(0);
    for (let i = flood.reached - 1; i >= 0; i--) distances[tiles[order[i]]] = distance[order[i]];
    return distances;
  }

  #movesWithin(tile: number): Uint8Array {
    this.#within[tile] ??= movesWhere(this.#legend.kinds.length, (_, to) => to === tile);
    return this.#within[tile];
  }

  /** A walk may start or end on a solid thing, such as a chest. */
  #movesStartingOn(source: number): Uint8Array {
    const { kinds, walls } = this.#legend;
    this.#startingOn[source] ??= movesWhere(
      kinds.length,
      (from, to) => (from === source || !kinds[from].isSolid) && !walls.includes(to),
    );
    return this.#startingOn[source];
  }
}
