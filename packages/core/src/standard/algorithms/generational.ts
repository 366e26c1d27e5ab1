import type { Algorithm } from "../../contract/algorithm.js";
import { Candidates } from "./candidates.js";
import { demesOf } from "./demes.js";
import { ELITES, FAMILIES_PER_LEVEL } from "./parameters.js";

export const generational: Algorithm<{ elites: number; familiesPerLevel: number }> = {
  description: "children replace the whole population, but for the elites",
  parameters: { elites: ELITES, familiesPerLevel: FAMILIES_PER_LEVEL },
  create({ elites, familiesPerLevel }, island) {
    const { population } = island;
    if (elites >= population)
      throw new RangeError(`elites is ${elites}, but must be less than the population of ${population}`);
    const demes = demesOf(familiesPerLevel, island);
    if (demes.length === 1) return { plan: ({ fitness }) => [{ size: population, merit: fitness, elites }] };
    const candidates = demes.map((deme) => new Candidates(deme));
    return {
      plan: ({ fitness }) =>
        candidates.map((own) => {
          const { members, merit } = own.gather((slot) => fitness[slot]);
          return { size: members.length, members, merit, elites };
        }),
    };
  },
};
