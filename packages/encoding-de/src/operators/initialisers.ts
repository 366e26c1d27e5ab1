import type { Initialiser, Weights } from "@evolevel/core";
import { scaleToWidth } from "../bounds.js";
import { elementAdder, KINDS_PARAMETER } from "./add-element.js";

export const blank: Initialiser = { description: "no elements", create: () => () => {} };

export const randomElements: Initialiser<{ fewest: number; most: number; kinds: Weights }> = {
  description: "a random number of random elements",
  parameters: {
    fewest: {
      description: "elements per 200 columns, at least",
      default: 8,
      min: 0,
      max: 1024,
      integer: true,
    },
    most: {
      description: "elements per 200 columns, at most",
      default: 128,
      min: 0,
      max: 1024,
      integer: true,
    },
    kinds: KINDS_PARAMETER,
  },
  create({ fewest, most, kinds }, shape) {
    if (fewest > most)
      throw new RangeError(`fewest is ${fewest}, but must not be above most, which is ${most}`);
    const add = elementAdder(kinds, shape);
    return (genome, random) => {
      const count = random.between(scaleToWidth(fewest, shape.width), scaleToWidth(most, shape.width));
      for (let added = 0; added < count; added++) add(genome, random);
    };
  },
};
