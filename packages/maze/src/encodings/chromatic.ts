import type { Encoding, Initialiser, Mutation } from "@evolevel/contract";
import { CHECKPOINTS_PARAMETER, GENERATED_SIZES } from "../marks.js";
import { twoPoint, uniform } from "../operators/crossovers.js";
import { COLOURS, GREEN, RED, VIOLET, YELLOW } from "../tiles.js";
import { type CellSettings, createCellCodec } from "./cell-codec.js";

/** A move may join yellow and green, so the maze starts without any barrier. */
const yellowGreen: Initialiser = {
  description: "each cell yellow or green",
  create: () => (genome, random) => {
    for (let at = 0; at < genome.length; at++) genome[at] = random.between(YELLOW, GREEN);
  },
};

/** One draw in six gives the same colour again. */
const recolour: Mutation<{ rate: number }> = {
  description: "draws a new colour for each cell on its own",
  parameters: { rate: { description: "the chance that a cell is redrawn", default: 0.01, min: 0, max: 1 } },
  create:
    ({ rate }) =>
    (genome, random) => {
      for (let at = random.skip(rate); at < genome.length; at += 1 + random.skip(rate)) {
        genome[at] = random.between(RED, VIOLET);
      }
    },
};

export const chromatic: Encoding<CellSettings> = {
  description: "a maze as a colour a cell; a move joins equal or neighbouring colours",
  domain: "maze",
  sizes: GENERATED_SIZES,
  tiles: COLOURS,
  parameters: { checkpoints: CHECKPOINTS_PARAMETER },
  create: createCellCodec,
  initialisers: { "yellow-green": yellowGreen },
  crossovers: { uniform, "two-point": twoPoint(1) },
  mutations: { recolour },
  invariants: { "every cell has a colour": ({ tiles }) => tiles.every((tile) => tile >= RED) },
};
