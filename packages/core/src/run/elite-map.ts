import { UNSCORED } from "../common/scores.js";
import type { Archive, Axis } from "../contract/algorithm.js";
import type { Bank } from "../search/population-buffer.js";

/** What MAP-Elites found. */
export interface EliteMap {
  readonly x: Axis;
  readonly y: Axis;
  /** Row by row from the least y: the best fitness of a feasible level in each cell, or null. */
  readonly fitness: readonly (number | null)[];
}

export function eliteMapOf({ x, y }: Archive, archives: readonly Bank[]): EliteMap {
  const fitness = Array.from({ length: x.cells * y.cells }, (_, cell) => {
    const best = Math.max(
      ...archives.map((bank) => (bank.infeasibility[cell] === 0 ? bank.fitness[cell] : UNSCORED)),
    );
    return best === UNSCORED ? null : best;
  });
  return { x, y, fitness };
}
