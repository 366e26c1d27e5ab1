import type { Initialiser, Weights } from "@evolevel/contract";
import { scaleToWidth } from "../bounds.js";
import { wholeNumber } from "../parameters.js";
import { elementAdder, KINDS_PARAMETER } from "./add-element.js";
import { sectionLayer } from "./lay-sections.js";

export const blank: Initialiser = { description: "no elements", create: () => () => {} };

export const randomElements: Initialiser<{ fewest: number; most: number; kinds: Weights; sections: number }> =
  {
    description: "a random number of random elements",
    parameters: {
      fewest: wholeNumber("elements per 200 columns, at least", 8, 0, 1024),
      most: wholeNumber("elements per 200 columns, at most", 128, 0, 1024),
      kinds: KINDS_PARAMETER,
      sections: {
        description: "about how many sections per 200 columns lie under them",
        default: 0,
        min: 0,
        max: 64,
      },
    },
    create({ fewest, most, kinds, sections }, shape) {
      // A preset sets `most` to 0 to add no elements. A user who then raises only `fewest` gets that many.
      if (fewest > most && most > 0)
        throw new RangeError(`fewest is ${fewest}, but must not be above most, which is ${most}`);
      const add = elementAdder(kinds, shape);
      const laySections = sections > 0 ? sectionLayer(sections, shape) : undefined;
      return (genome, random, place) => {
        laySections?.(genome, random, place);
        const count = random.between(
          scaleToWidth(fewest, shape.width),
          scaleToWidth(Math.max(fewest, most), shape.width),
        );
        for (let added = 0; added < count; added++) add(genome, random);
      };
    },
  };
