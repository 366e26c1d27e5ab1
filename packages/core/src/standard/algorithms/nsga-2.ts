import type { Algorithm, Objective, Scores } from "@evolevel/contract";
import { type Costs, paretoFronts } from "../../common/pareto.js";
import { bestIndices } from "../../common/ranking.js";
import { isFeasible, UNSCORED } from "../../common/scores.js";
import { CONSTRAINT, constraintOf } from "./parameters.js";

type Settings = { objectives: readonly Objective[]; constraint: string };

/** Adds each member's crowding distance: the gap between its neighbours on the front, summed over the objectives. */
function addCrowdingDistances(costs: Costs, front: readonly number[], distances: Float64Array): void {
  for (const cost of costs) {
    const order = front.toSorted((one, other) => cost[one] - cost[other]);
    const [first, last] = [order[0], order[order.length - 1]];
    const span = cost[last] - cost[first];
    distances[first] = distances[last] = Number.POSITIVE_INFINITY;
    for (let place = 1; place < order.length - 1 && span > 0; place++)
      distances[order[place]] += (cost[order[place + 1]] - cost[order[place - 1]]) / span;
  }
}

/**
 * Returns the crowded comparison as one number, so that any selection can use it. An earlier front wins, and within a
 * front, the less crowded individual. Infeasible individuals come after every front, nearest to feasible first.
 */
function meritOf(scores: Scores, objectives: readonly Objective[]): Float64Array {
  const { fitness, infeasibility, metrics } = scores;
  const costs = objectives.map(({ goal }, i) => (goal === "min" ? metrics[i] : metrics[i].map((v) => -v)));
  const feasible = [...fitness.keys()].filter((slot) => isFeasible(scores, slot));
  const fronts = paretoFronts(costs, feasible);
  const merit = fitness.map((value, slot) =>
    value === UNSCORED ? UNSCORED : -fronts.length - infeasibility[slot],
  );
  const distances = new Float64Array(fitness.length);
  for (const [rank, front] of fronts.entries()) {
    addCrowdingDistances(costs, front, distances);
    // The distance adds from 0 to a half, so it never outweighs a rank.
    for (const slot of front) merit[slot] = -rank + 0.5 - 0.5 / (1 + distances[slot]);
  }
  return merit;
}

function joinScores(one: Scores, other: Scores): Scores {
  const join = (head: Float64Array, tail: Float64Array): Float64Array => {
    const joined = new Float64Array(head.length + tail.length);
    joined.set(head);
    joined.set(tail, head.length);
    return joined;
  };
  return {
    fitness: join(one.fitness, other.fitness),
    infeasibility: join(one.infeasibility, other.infeasibility),
    metrics: one.metrics.map((column, i) => join(column, other.metrics[i])),
  };
}

/** After Deb, Pratap, Agarwal and Meyarivan. A tournament of 2 gives the published method. */
export const nsga2: Algorithm<Settings> = {
  description: "the best trade-offs between two or more objectives survive, out of parents and children",
  parameters: {
    objectives: {
      description: "what to trade off",
      default: [],
      fields: {
        metric: { description: 'a metric, or "fitness"', default: "" },
        goal: { description: "whether more or less is better", default: "max", choices: ["max", "min"] },
      },
    },
    constraint: CONSTRAINT,
  },
  create({ objectives, constraint }, { population, domain }) {
    const metrics = objectives.map(({ metric }) => metric);
    if (metrics.length < 2 || new Set(metrics).size < metrics.length)
      throw new RangeError("objectives must list two or more different metrics");
    return {
      metrics,
      objectives,
      constraint: constraintOf(constraint, domain),
      plan: (parents) => [{ size: population, merit: meritOf(parents, objectives) }],
      survive(parents, children, replace) {
        const merit = meritOf(joinScores(parents, children), objectives);
        const survives = new Uint8Array(merit.length);
        for (const index of bestIndices(merit, population)) survives[index] = 1;
        // Each surviving child takes the slot of a parent that does not survive.
        for (let child = 0, slot = -1; child < children.fitness.length; child++) {
          if (!survives[population + child]) continue;
          slot = survives.indexOf(0, slot + 1);
          replace(slot, child);
        }
      },
    };
  },
};
