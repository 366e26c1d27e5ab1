// Operators for genomes of bits. A bit takes a whole byte, so that a maze's genome is its tiles.
import type { Initialiser, Mutation } from "@evolevel/contract";

export function randomBits(description: string, usualRate: number): Initialiser<{ rate: number }> {
  return {
    description,
    parameters: { rate: { description: "the chance that a bit is set", default: usualRate, min: 0, max: 1 } },
    create:
      ({ rate }) =>
      (genome, random) => {
        for (let at = 0; at < genome.length; at++) genome[at] = Number(random.chance(rate));
      },
  };
}

export function flip(usualRate: number): Mutation<{ rate: number }> {
  return {
    description: "flips each bit on its own",
    parameters: { rate: { description: "the chance that a bit flips", default: usualRate, min: 0, max: 1 } },
    create:
      ({ rate }) =>
      (genome, random) => {
        for (let at = random.skip(rate); at < genome.length; at += 1 + random.skip(rate)) genome[at] ^= 1;
      },
  };
}

function reverse(genome: Uint8Array, start: number, end: number): void {
  for (let low = start, high = end - 1; low < high; low++, high--) {
    const bit = genome[low];
    genome[low] = genome[high];
    genome[high] = bit;
  }
}

/** It never changes how many bits are set, so it cannot work alone on a genome that is all one value. */
export const rotate: Mutation = {
  description: "rotates the bits between two random points, and loses none",
  create: () => (genome, random) => {
    const one = random.below(genome.length);
    const other = random.below(genome.length);
    const start = Math.min(one, other);
    const end = Math.max(one, other) + 1;
    const pivot = random.between(start + 1, Math.max(start + 1, end - 1));
    reverse(genome, start, pivot);
    reverse(genome, pivot, end);
    reverse(genome, start, end);
  },
};
