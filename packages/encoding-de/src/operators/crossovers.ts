import type { Crossover } from "@evolevel/contract";
import { countBefore, countOf, splice } from "../element-list.js";

/** The cuts are unrelated, so lists grow and shrink, and a stretch may be doubled or left bare. */
export const variablePoint: Crossover = {
  description: "cuts each parent at a point of its own and swaps the tails",
  create: () => (mother, father, first, second, random) => {
    const motherCut = random.between(0, countOf(mother));
    const fatherCut = random.between(0, countOf(father));
    splice(mother, motherCut, father, fatherCut, first);
    splice(father, fatherCut, mother, motherCut, second);
  },
};

/** An element that spans the cut belongs to the side of its first column. */
export const column: Crossover = {
  description: "cuts both parents at one column and swaps the tails",
  create:
    (_settings, { width }) =>
    (mother, father, first, second, random) => {
      const x = random.between(2, width - 2);
      const motherCut = countBefore(mother, x);
      const fatherCut = countBefore(father, x);
      splice(mother, motherCut, father, fatherCut, first);
      splice(father, fatherCut, mother, motherCut, second);
    },
};
