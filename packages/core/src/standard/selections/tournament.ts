import type { Selection } from "@evolevel/contract";

/** Entrants are drawn with replacement. A tournament needs no serial preparation, so it scales best. */
export const tournament: Selection<{ size: number }> = {
  description: "the best of a few drawn at random",
  parameters: { size: { description: "how many are drawn", default: 4, min: 1, max: 10_000, integer: true } },
  create: ({ size }) => ({
    picker: (fitness) => (_draw, random) => {
      let winner = random.below(fitness.length);
      for (let round = 1; round < size; round++) {
        const rival = random.below(fitness.length);
        if (fitness[rival] > fitness[winner]) winner = rival;
      }
      return winner;
    },
  }),
};
