import type { Objective, Strategy } from "@evolevel/contract";
import { compareCosts, paretoFronts } from "../../common/pareto.js";
import { isFeasible } from "../../common/scores.js";
import type { Island } from "../../search/population.js";
import { bestFirst, type Candidate } from "./candidate.js";

/** The Pareto front: the feasible trade-offs that no other individual dominates. */
export interface Front {
  readonly objectives: readonly Objective[];
  /** Distinct points, best in the first objective first. `values` are in the order of the objectives. */
  readonly points: readonly { readonly values: readonly number[]; readonly fitness: number }[];
}

export interface FoundFront {
  /** The fittest individual at each point. */
  readonly elites: readonly Candidate[];
  readonly summary: Front;
}

/** The Pareto front of all islands together. */
export function frontOf({ objectives = [], metrics = [] }: Strategy, islands: readonly Island[]): FoundFront {
  const columns = objectives.map(({ metric }) => metrics.indexOf(metric));
  const valuesOf = ({ buffer, slot }: Candidate): number[] => columns.map((one) => buffer.metrics[one][slot]);
  const feasible = islands
    .flatMap(({ parents }) => Array.from(parents.fitness.keys(), (slot) => ({ buffer: parents, slot })))
    .filter(({ buffer, slot }) => isFeasible(buffer, slot))
    .sort(bestFirst);
  const costs = objectives.map(({ goal }, i) =>
    Float64Array.from(
      feasible,
      ({ buffer, slot }) => buffer.metrics[columns[i]][slot] * (goal === "min" ? 1 : -1),
    ),
  );
  const [front = []] = paretoFronts(costs, [...feasible.keys()]);
  const elites = front
    .filter((member, place) => place === 0 || compareCosts(costs, member, front[place - 1]) !== 0)
    .map((member, point) => ({ ...feasible[member], point }));
  const points = elites.map((one) => ({ values: valuesOf(one), fitness: one.buffer.fitness[one.slot] }));
  return { elites, summary: { objectives, points } };
}

/** Picks up to `count` points of the front, each as far as possible from the points picked before. */
export function spreadAlong(
  { elites, summary: { objectives, points } }: FoundFront,
  count: number,
): Candidate[] {
  const spans = objectives.map((_, i) => {
    const values = Float64Array.from(points, (point) => point.values[i]).sort();
    return values[values.length - 1] - values[0] || 1;
  });
  const nearest = points.map(() => Number.POSITIVE_INFINITY);
  const spread: Candidate[] = [];
  for (let next = 0; spread.length < Math.min(count, points.length); ) {
    const from = points[next].values;
    spread.push(elites[next]);
    for (const [point, { values }] of points.entries()) {
      const squared = values.reduce((sum, value, i) => sum + ((value - from[i]) / spans[i]) ** 2, 0);
      nearest[point] = Math.min(nearest[point], squared);
    }
    nearest[next] = -1;
    next = nearest.reduce((farthest, gap, point) => (gap > nearest[farthest] ? point : farthest), 0);
  }
  return spread;
}
