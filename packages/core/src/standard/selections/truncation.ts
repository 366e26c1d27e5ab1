import type { Selection } from "@evolevel/contract";
import { bestIndices } from "../../common/ranking.js";
import { UNSCORED } from "../../common/scores.js";

/** Loses diversity fast. Selecting more than 64 parents needs a sort, which runs on one thread. */
export const truncation: Selection<{ divisor: number; count: number }> = {
  description: "each of the best in turn, with a mate drawn from them at random",
  parameters: {
    divisor: { description: "the best 1/divisor of the population breed", default: 4, min: 1 },
    count: { description: "if above 0, this many breed instead", default: 0, min: 0, integer: true },
  },
  create: ({ divisor, count }) => ({
    prepare(fitness) {
      const best = bestIndices(fitness, count || Math.ceil(fitness.length / divisor));
      // The unscored come last, and do not breed unless there is nobody else.
      let scored = best.length;
      while (scored > 1 && fitness[best[scored - 1]] === UNSCORED) scored--;
      return new Float64Array(best.subarray(0, scored));
    },
    picker: (_fitness, _matings, best) => (draw, random) =>
      draw % 2 === 0 ? best[(draw / 2) % best.length] : random.pick(best),
  }),
};
