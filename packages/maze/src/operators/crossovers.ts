import type { Crossover } from "@evolevel/contract";

/** For genomes of a byte a gene. */
export const uniform: Crossover<{ rate: number }> = {
  description: "swaps each gene on its own",
  parameters: { rate: { description: "the chance that a gene is swapped", default: 0.05, min: 0, max: 1 } },
  create:
    ({ rate }) =>
    (mother, father, first, second, random) => {
      for (let at = random.skip(rate); at < mother.length; at += 1 + random.skip(rate)) {
        first[at] = father[at];
        second[at] = mother[at];
      }
    },
};

/** Never cuts through a gene of `geneBytes`. */
export function twoPoint(geneBytes: number): Crossover {
  return {
    description: "swaps the genes between two cuts",
    create: () => (mother, father, first, second, random) => {
      const one = random.between(0, mother.length / geneBytes) * geneBytes;
      const other = random.between(0, mother.length / geneBytes) * geneBytes;
      for (let at = Math.min(one, other), end = Math.max(one, other); at < end; at++) {
        first[at] = father[at];
        second[at] = mother[at];
      }
    },
  };
}
