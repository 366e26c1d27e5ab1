import type { Algorithm } from "@evolevel/contract";
import { compareScores } from "../../common/scores.js";

/** Two parents and two to replace. */
const SMALLEST_TOURNAMENT = 4;

/** The best individual is never replaced. A run uses one core, so use replicates or islands to fill more cores. */
export const steadyState: Algorithm = {
  description: "the children of a tournament's best two replace its worst two, one mating at a time",
  create(_settings, { population, selection }) {
    const size = Number(selection.size);
    if (selection.name !== "tournament" || size < SMALLEST_TOURNAMENT || size > population) {
      throw new RangeError(
        `the selection must be a tournament of at least ${SMALLEST_TOURNAMENT} and at most the population of ${population}`,
      );
    }
    const ranked = new Int32Array(size);

    return {
      matings: Math.floor(population / 2),
      choose(scores, random, slots) {
        for (let drawn = 0; drawn < size; drawn++) {
          let entrant = random.below(population);
          while (drawn > 0 && ranked.lastIndexOf(entrant, drawn - 1) >= 0) entrant = random.below(population);
          let place = drawn;
          for (; place > 0 && compareScores(scores, ranked[place - 1], scores, entrant) < 0; place--)
            ranked[place] = ranked[place - 1];
          ranked[place] = entrant;
        }

        slots[0] = ranked[0];
        slots[1] = ranked[1];
        slots[2] = ranked[size - 1];
        slots[3] = ranked[size - 2];
      },
    };
  },
};
