import type { Selection } from "@evolevel/contract";

/** No pressure at all: it is for mixing with others, or for an algorithm that selects survivors. */
export const randomSelection: Selection = {
  description: "anyone, whatever their fitness",
  create: () => ({ picker: (fitness) => (_draw, random) => random.below(fitness.length) }),
};
