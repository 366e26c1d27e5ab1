import type { Change, Mutation, Random, Weights } from "@evolevel/contract";
import { boundsOf, STATED_WIDTH } from "../bounds.js";
import { addressOf, countOf, FIRST_PROPERTY, kindOf, moveElement, xOf } from "../element-list.js";
import { KINDS } from "../kinds/index.js";

const NUMBERS = KINDS.flatMap(({ properties }) => properties).filter(({ variance }) => variance);

/** A long level gets one change per this many columns. With more changes at once, bad ones would hide good ones. */
const COLUMNS_A_CHANGE = 2000;

function offset(value: number, variance: number, min: number, max: number, random: Random): number {
  return Math.min(max, Math.max(min, value + Math.round(Math.sqrt(variance) * random.normal())));
}

/** An offset may round to 0 and a material be drawn again, so a child may come out unchanged. */
export const perturb: Mutation<{ variances: Weights; local: boolean }> = {
  description: "changes one property of one element",
  parameters: {
    variances: {
      description: "a factor on the variance of each number's offset",
      default: Object.fromEntries([["x", 1], ...NUMBERS.map(({ name }) => [name, 1])]),
    },
    local: {
      description:
        "on a level longer than 200 columns, moves elements no farther, and changes one in each 2,000",
      default: false,
    },
  },
  create({ variances, local }, shape) {
    const bounds = boundsOf(shape);
    const { width } = shape;
    const xVariance = (variances.x * (local ? Math.min(width, STATED_WIDTH) : width)) / 8;
    const changes = local ? Math.ceil(width / COLUMNS_A_CHANGE) : 1;
    const change: Change = (genome, random) => {
      const index = random.below(countOf(genome));
      const { properties } = KINDS[kindOf(genome, index)];
      const which = random.below(properties.length + 1);
      if (which === properties.length) {
        moveElement(genome, index, offset(xOf(genome, index), xVariance, 1, width - 2, random));
        return;
      }
      const { name, min, variance } = properties[which];
      const max = properties[which].max(bounds);
      const at = addressOf(index) + FIRST_PROPERTY + which;
      if (variance) genome[at] = offset(genome[at], variances[name] * variance(shape), min, max, random);
      else genome[at] = max - min === 1 ? min + max - genome[at] : random.between(min, max);
    };
    return (genome, random) => {
      for (let made = 0; made < changes && countOf(genome) > 0; made++) change(genome, random);
    };
  },
};
