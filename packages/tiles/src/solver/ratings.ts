// The fewest pushes and changes between boxes of a Sokoban level, by the backward search.
import type { Size } from "@evolevel/contract";
import { sameBytes } from "@evolevel/contract/helpers";
import type { Legend } from "../legend/legend.js";
import { HAZARD, type Puzzle, pointOf, WALL } from "../rules/puzzle.js";
import { BackwardSearch, LONGEST_SIDE, MOST_BOXES, ROW } from "./backward.js";
import { isSokoban } from "./solve.js";

export interface Rating {
  readonly pushes: number;
  readonly boxChanges: number;
}

/** The most states of any backward search. */
export const MOST_BACKWARD_STATES = 300_000;

/** A mutation rates the level that it makes, and the meter asks about that level next. Two children are made at a time. */
const recent: { readonly tiles: Uint8Array; readonly key: string; readonly rating: Rating }[] = [];
const MOST_RECENT = 4;

/** Tells apart the games in which the same tiles would be another level. */
export function ratingKeyOf(legend: Legend, { width }: Size): string {
  return JSON.stringify([width, legend.kinds]);
}

/** Saves the meter a search. The rating must be the one that `rate` would find. */
export function rememberRating(tiles: Uint8Array, key: string, rating: Rating): void {
  recent.unshift({ tiles: tiles.slice(), key, rating });
  recent.length = Math.min(recent.length, MOST_RECENT);
}

export function recallRating(tiles: Uint8Array, key: string): Rating | undefined {
  return recent.find((one) => one.key === key && sameBytes(one.tiles, tiles))?.rating;
}

/** Returns nothing if the level is too large for the search, or cannot be solved. */
export function rate(puzzle: Puzzle, mostStates: number): Rating | undefined {
  const { width, height, start, boxes, targets, ground } = puzzle;
  const fits = Math.max(width, height) <= LONGEST_SIDE && boxes <= MOST_BOXES && boxes === targets.length;
  if (!start || !fits || !isSokoban(puzzle)) return undefined;
  const onBoard = (cell: number): number => ROW * (pointOf(puzzle, cell).y + 1) + pointOf(puzzle, cell).x + 1;
  const search = new BackwardSearch(puzzle, boxes, mostStates);
  for (const [cell, kind] of ground.entries())
    if (kind !== WALL && kind !== HAZARD) search.floor[onBoard(cell) >> 5] |= 1 << onBoard(cell);
  const [hero, ...cells] = start.map(onBoard);
  search.begin(targets.map(onBoard));
  do {
    const id = search.find(cells, hero);
    if (id >= 0) return { pushes: search.depths[id], boxChanges: search.changes[id] };
  } while (search.deepen());
  return undefined;
}
