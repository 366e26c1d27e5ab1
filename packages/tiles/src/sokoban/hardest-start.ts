import type { Size } from "@evolevel/contract";
import { BackwardSearch, ROW } from "../solver/backward.js";
import type { Rating } from "../solver/ratings.js";

/** A position to start from. Cells are numbered as the backward search numbers them. */
export interface Start extends Rating {
  readonly boxes: readonly number[];
  /** Whether the hero may stand on a cell. It holds until the next search. */
  isInRegion(cell: number): boolean;
}

export interface StartSettings extends Size {
  readonly boxes: number;
  readonly states: number;
  /** How much a push and a change between boxes add to a start's hardness. */
  readonly weights: Rating;
}

/** Returns the hardest start of a room, given its floor by rows and its targets in rising order. */
export type FindStart = (floor: Int32Array, targets: readonly number[]) => Start | undefined;

export function hasCell(rows: Int32Array, cell: number, firstRow = 0): boolean {
  return ((rows[firstRow + Math.floor(cell / ROW)] >> cell) & 1) === 1;
}

/** @param isAllowed Rules out starts, such as those that would change kept tiles. */
export function createFindStart(
  settings: StartSettings,
  isAllowed: (start: Start) => boolean = () => true,
): FindStart {
  const { boxes: count, weights } = settings;
  const search = new BackwardSearch(settings, count, settings.states);
  const { boxes, regions, depths, changes } = search;
  return (floor, targets) => {
    search.floor.set(floor);
    search.begin(targets);
    while (search.deepen());
    let best: Start | undefined;
    let bestScore = Number.NEGATIVE_INFINITY;
    for (let id = search.done - 1; id >= 0; id--) {
      const score = weights.pushes * depths[id] + weights.boxChanges * changes[id];
      if (score <= bestScore) continue;
      const start: Start = {
        pushes: depths[id],
        boxChanges: changes[id],
        boxes: [...boxes.subarray(id * count, (id + 1) * count)],
        isInRegion: (cell) => hasCell(regions, cell, id * floor.length),
      };
      if (isAllowed(start)) [best, bestScore] = [start, score];
    }
    return best;
  };
}
