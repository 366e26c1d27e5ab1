import type { Algorithm, Scores } from "@evolevel/contract";
import { demesOf } from "./demes.js";
import { MatingPool } from "./mating-pool.js";
import { ELITES, FAMILIES_PER_LEVEL } from "./parameters.js";

/** The algorithm has no constraint, but a level can be infeasible at the seams of kept tiles. Such levels rank last. */
function meritOf({ fitness, infeasibility }: Scores): Float64Array {
  let slot = 0;
  while (slot < infeasibility.length && infeasibility[slot] === 0) slot++;
  if (slot === infeasibility.length) return fitness;
  const lowest = fitness.reduce((low, value) => (Number.isFinite(value) && value < low ? value : low), 0);
  return fitness.map((value, other) =>
    Math.min(value, infeasibility[other] > 0 ? lowest - infeasibility[other] : value),
  );
}

export const generational: Algorithm<{ elites: number; familiesPerLevel: number }> = {
  description: "children replace the whole population, but for the elites",
  parameters: { elites: ELITES, familiesPerLevel: FAMILIES_PER_LEVEL },
  create({ elites, familiesPerLevel }, island) {
    const { population } = island;
    if (elites >= population)
      throw new RangeError(`elites is ${elites}, but must be less than the population of ${population}`);
    const demes = demesOf(familiesPerLevel, island);
    if (demes.length === 1)
      return { plan: (parents) => [{ size: population, merit: meritOf(parents), elites }] };
    const pools = demes.map((deme) => new MatingPool(deme));
    return {
      plan(parents) {
        const all = meritOf(parents);
        return pools.map((pool) => {
          const { members, merit } = pool.gather((slot) => all[slot]);
          return { size: members.length, members, merit, elites };
        });
      },
    };
  },
};
