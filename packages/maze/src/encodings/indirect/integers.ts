// The indirect genomes are pairs of integers, of three bytes each. The second of a pair is a position.
import type { Mutation, Random, Size } from "@evolevel/contract";
import { CHECKPOINTS_PARAMETER, GENERATED_SIZES } from "../../marks.js";
import { twoPoint } from "../../operators/crossovers.js";
import { WALL_TILES } from "../../tiles.js";

export const INTEGER_BYTES = 3;
export const PAIR_BYTES = 2 * INTEGER_BYTES;

export function readInteger(genome: Uint8Array, at: number): number {
  return genome[at] | (genome[at + 1] << 8) | (genome[at + 2] << 16);
}

export function writeInteger(genome: Uint8Array, at: number, value: number): void {
  genome[at] = value;
  genome[at + 1] = value >> 8;
  genome[at + 2] = value >> 16;
}

/** Writes a random integer below 10,000, or below the number of cells if that is more. */
export function drawInteger(genome: Uint8Array, at: number, { width, height }: Size, random: Random): void {
  writeInteger(genome, at, random.below(Math.max(10_000, width * height)));
}

/** The same integer may be drawn twice. */
const redraw: Mutation<{ most: number }> = {
  description: "draws a few of the integers anew",
  parameters: {
    most: { description: "from one up to this many", default: 3, min: 1, max: 1000, integer: true },
  },
  create:
    ({ most }, size) =>
    (genome, random) => {
      for (let left = random.between(1, most); left > 0; left--) {
        drawInteger(genome, random.below(genome.length / INTEGER_BYTES) * INTEGER_BYTES, size, random);
      }
    },
};

export type PairSettings = { pairs: number; checkpoints: boolean };

/** What the positive and the negative encoding have in common. */
export const PAIRS = {
  domain: "maze",
  sizes: GENERATED_SIZES,
  tiles: WALL_TILES,
  parameters: {
    pairs: { description: "how many pairs of integers", default: 80, min: 1, max: 1_000_000, integer: true },
    checkpoints: CHECKPOINTS_PARAMETER,
  },
  crossovers: { "two-point": twoPoint(INTEGER_BYTES) },
  mutations: { redraw },
};
