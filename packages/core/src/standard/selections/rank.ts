import type { Selection } from "@evolevel/contract";
import { bestIndices } from "../../common/ranking.js";
import { UNSCORED } from "../../common/scores.js";
import { buildWheel, sliceAt } from "./wheel.js";

/** The worst has rank 1, and equals share their mean rank. Unscored individuals get rank 0. */
function ranksOf(fitness: Float64Array, order: Int32Array): Float64Array {
  const ranks = new Float64Array(order.length);
  for (let first = 0, end = 0; first < order.length; first = end) {
    const value = fitness[order[first]];
    while (end < order.length && fitness[order[end]] === value) end++;
    const meanRank = value === UNSCORED ? 0 : order.length - (first + end - 1) * 0.5;
    for (let place = first; place < end; place++) ranks[order[place]] = meanRank;
  }
  return ranks;
}

/** Ranking needs a sort, which runs on one thread. */
export const rank: Selection = {
  description: "in proportion to rank",
  create: () => ({
    prepare: (fitness) => buildWheel(ranksOf(fitness, bestIndices(fitness))),
    picker: (_fitness, _matings, wheel) => (_draw, random) => sliceAt(wheel, random.float()),
  }),
};
