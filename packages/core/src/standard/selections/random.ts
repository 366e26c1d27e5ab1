import type { Selection } from "@evolevel/contract";

/** Applies no selection pressure. Use it in a mix, or with an algorithm that selects survivors. */
export const randomSelection: Selection = {
  description: "anyone, whatever their fitness",
  create: () => ({ picker: (fitness) => (_draw, random) => random.below(fitness.length) }),
};
