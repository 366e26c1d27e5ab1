import type { Mutation, Weights } from "@evolevel/contract";
import { countOf, removeElement } from "../element-list.js";
import { elementAdder, KINDS_PARAMETER } from "./add-element.js";

/** A full list loses its rightmost element. */
export const insert: Mutation<{ kinds: Weights }> = {
  description: "adds a random element",
  parameters: { kinds: KINDS_PARAMETER },
  create: ({ kinds }, shape) => elementAdder(kinds, shape),
};

export const remove: Mutation = {
  description: "removes a random element",
  create: () => (genome, random) => {
    if (countOf(genome) > 0) removeElement(genome, random.below(countOf(genome)));
  },
};
