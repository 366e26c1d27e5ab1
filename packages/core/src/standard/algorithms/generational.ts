import type { Algorithm } from "../../contract/algorithm.js";
import { gather, passElites } from "./broods.js";
import { ELITES, FAMILIES_PER_LEVEL, familiesOf } from "./demes.js";

export const generational: Algorithm<{ elites: number; familiesPerLevel: number }> = {
  description: "children replace the whole population, but for the elites",
  parameters: { elites: ELITES, familiesPerLevel: FAMILIES_PER_LEVEL },
  create({ elites, familiesPerLevel }, run) {
    if (elites >= run.population) {
      throw new RangeError(`elites is ${elites}, but must be less than the population of ${run.population}`);
    }
    const families = familiesOf(familiesPerLevel, run);
    return {
      kind: "parallel",
      plan: (parents, children, scratch) =>
        families.map(([first, end]) => {
          const { fitness } = parents;
          const family =
            families.length > 1 ? gather(first, end, (slot) => fitness[slot], scratch) : { merit: fitness };
          return passElites({ ...family, firstSlot: first, slots: end - first }, elites, parents, children);
        }),
    };
  },
};
