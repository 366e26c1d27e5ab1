import type { Selection } from "@evolevel/contract";
import { shuffle } from "../../common/shuffle.js";

/** The best always breeds and the worst never does. In an odd population, the last is paired with the first. */
export const pairwise: Selection = {
  description: "among the winners, once the whole population has been paired off",
  create: () => ({
    prepare(fitness, _matings, random) {
      const order = shuffle(
        fitness.map((_, index) => index),
        random,
      );
      return new Float64Array(Math.ceil(order.length / 2)).map((_, pair) => {
        const one = order[2 * pair];
        const other = order[(2 * pair + 1) % order.length];
        return fitness[other] > fitness[one] ? other : one;
      });
    },
    picker: (_fitness, _matings, winners) => (_draw, random) => random.pick(winners),
  }),
};
