import type { Crossover } from "@evolevel/contract";
import { editing } from "./edit.js";

const patch: Crossover = {
  description: "the children swap a rectangle",
  create(_, shape) {
    const { width, height } = shape;
    const mendCounts = editing(shape, () => () => {});
    return (mother, father, first, second, random) => {
      const across = random.between(1, width);
      const down = random.between(1, height);
      const corner = random.between(0, height - down) * width + random.between(0, width - across);
      for (let y = 0; y < down; y++) {
        for (let at = corner + y * width, end = at + across; at < end; at++) {
          first[at] = father[at];
          second[at] = mother[at];
        }
      }
      mendCounts(first, random);
      mendCounts(second, random);
    };
  },
};

export const crossovers = { patch };
