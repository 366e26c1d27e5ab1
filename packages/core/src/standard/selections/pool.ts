import type { Selection } from "@evolevel/contract";
import { mix } from "./mix.js";
import { prepareTable } from "./table.js";

/** The pool is filled on one thread, and may hold an individual more than once. */
export const pool: Selection<{ fraction: number }> = {
  description: "other selections fill a pool, and parents are drawn from it at random",
  combines: true,
  parameters: {
    fraction: {
      description: "the pool's size, as a share of the population",
      default: 1 / 3,
      min: 0,
      max: 1,
    },
  },
  create({ fraction }, parts) {
    const filler = mix.create({}, parts);
    return {
      prepare(fitness, _matings, random) {
        const size = Math.max(1, Math.round(fraction * fitness.length));
        const pairs = Math.ceil(size / 2);
        const pick = filler.picker(fitness, pairs, prepareTable(filler, fitness, pairs, random));
        return new Float64Array(size).map((_, draw) => pick(draw, random));
      },
      picker: (_fitness, _matings, members) => (_draw, random) => random.pick(members),
    };
  },
};
