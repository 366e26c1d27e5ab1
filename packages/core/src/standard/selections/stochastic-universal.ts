import type { Selection } from "@evolevel/contract";
import { shuffle } from "../../common/shuffle.js";
import { buildWheel, sliceAt } from "./wheel.js";

/** Each individual's number of picks is within 1 of its expected number. All picks are made on one thread. */
export const stochasticUniversal: Selection = {
  description: "like roulette, but with evenly spaced pointers and one spin",
  create: () => ({
    prepare(fitness, matings, random) {
      const wheel = buildWheel(fitness);
      const spin = random.float();
      const draws = 2 * matings;
      const picks = new Float64Array(draws).map((_, draw) => sliceAt(wheel, (draw + spin) / draws));
      return shuffle(picks, random);
    },
    picker: (_fitness, _matings, picks) => (draw) => picks[draw],
  }),
};
