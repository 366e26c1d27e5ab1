// The indirect genomes are pairs of integers, of three bytes each. The second of a pair is a position.
import type { Mutation, Parameter, Size } from "@evolevel/contract";
import { CHECKPOINTS_PARAMETER } from "../../marks.js";

export const INTEGER_BYTES = 3;
export const PAIR_BYTES = 2 * INTEGER_BYTES;

export type PairSettings = { pairs: number; checkpoints: boolean };

export const PAIR_PARAMETERS: { pairs: Parameter<number>; checkpoints: Parameter<boolean> } = {
  pairs: { description: "how many pairs of integers", default: 80, min: 1, max: 1_000_000, integer: true },
  checkpoints: CHECKPOINTS_PARAMETER,
};

/** Integers lie below 10,000, or below the number of cells if that is more. */
export function rangeOf({ width, height }: Size): number {
  return Math.max(10_000, width * height);
}

export function readInteger(genome: Uint8Array, at: number): number {
  return genome[at] | (genome[at + 1] << 8) | (genome[at + 2] << 16);
}

export function writeInteger(genome: Uint8Array, at: number, value: number): void {
  genome[at] = value;
  genome[at + 1] = value >> 8;
  genome[at + 2] = value >> 16;
}

/** The same integer may be drawn twice. */
export const redraw: Mutation<{ most: number }> = {
  description: "draws a few of the integers anew",
  parameters: {
    most: { description: "from one up to this many", default: 3, min: 1, max: 1000, integer: true },
  },
  create:
    ({ most }, size) =>
    (genome, random) => {
      for (let left = random.between(1, most); left > 0; left--) {
        writeInteger(
          genome,
          random.below(genome.length / INTEGER_BYTES) * INTEGER_BYTES,
          random.below(rangeOf(size)),
        );
      }
    },
};
