import { copyIndividual } from "../population/bank.js";
import { bestIndices } from "../population/ranking.js";
import type { Algorithm } from "./algorithm.js";

export const generational: Algorithm<{ elites: number }> = {
  description: "children replace the whole population, but for the elites",
  parameters: {
    elites: { description: "how many of the best pass on unchanged", default: 2, min: 0, integer: true },
  },
  create({ elites }, { population }) {
    if (elites >= population) {
      throw new RangeError(`elites is ${elites}, but must be less than the population of ${population}`);
    }
    return {
      kind: "parallel",
      plan(parents, children) {
        bestIndices(parents.fitness, elites).forEach((elite, slot) => {
          copyIndividual(parents, elite, children, slot);
        });
        return [{ firstSlot: elites, slots: population - elites, merit: parents.fitness }];
      },
    };
  },
};
