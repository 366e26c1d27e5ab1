import type { Axis } from "@evolevel/contract";
import { sameBytes } from "@evolevel/contract/helpers";
import { isFeasible } from "../../common/scores.js";
import type { Island } from "../../search/population.js";
import { viewGenome } from "../../search/population-buffer.js";
import { bestFirst, type Candidate } from "./candidate.js";

/** The cells of a MAP-Elites archive that hold a feasible level. */
export interface EliteMap {
  /** The first two axes. */
  readonly x: Axis;
  readonly y: Axis;
  /** The best fitness in each cell of those two axes, or null if the cell is empty. Row by row, from the lowest y. */
  readonly fitness: readonly (number | null)[];
  readonly axes: readonly Axis[];
  /** Each filled cell, as its step along every axis, with the first axis changing fastest. */
  readonly cells: readonly { readonly cell: readonly number[]; readonly fitness: number }[];
}

/** The step along each axis of the cell in a slot. */
function cellAt(axes: readonly Axis[], slot: number): number[] {
  let rest = slot;
  return axes.map(({ cells }) => {
    const step = rest % cells;
    rest = (rest - step) / cells;
    return step;
  });
}

/** Returns a candidate's cell. The best so far is stored outside the archive, so its cell is found by its genome. */
export function cellOf(
  axes: readonly Axis[],
  islands: readonly Island[],
  one: Candidate,
): number[] | undefined {
  const parents = islands.find(({ bestSoFar }) => bestSoFar === one.buffer)?.parents;
  if (!parents) return cellAt(axes, one.slot);
  const slot = parents.fitness.findIndex(
    (fitness, other) =>
      fitness === one.buffer.fitness[0] && sameBytes(viewGenome(parents, other), viewGenome(one.buffer, 0)),
  );
  return slot < 0 ? undefined : cellAt(axes, slot);
}

/** Returns the best individual in each cell over all islands, and a summary of that merged archive. */
export function eliteMapOf(
  axes: readonly Axis[],
  islands: readonly Island[],
): { readonly elites: readonly Candidate[]; readonly summary: EliteMap } {
  const [x, y] = axes;
  const elites: (Candidate & { readonly cell: number[] })[] = [];
  const fitness = new Array<number | null>(x.cells * y.cells).fill(null);
  for (const slot of islands[0].parents.fitness.keys()) {
    const filled = islands.filter(({ parents }) => isFeasible(parents, slot));
    if (filled.length === 0) continue;
    const [{ buffer }] = filled.map(({ parents }) => ({ buffer: parents, slot })).sort(bestFirst);
    elites.push({ buffer, slot, cell: cellAt(axes, slot) });
    const flat = slot % fitness.length;
    fitness[flat] = Math.max(fitness[flat] ?? buffer.fitness[slot], buffer.fitness[slot]);
  }
  const cells = elites.map(({ buffer, slot, cell }) => ({ cell, fitness: buffer.fitness[slot] }));
  return { elites, summary: { x, y, fitness, axes, cells } };
}
