import type { Encoding } from "@evolevel/contract";
import { SYMMETRY } from "@evolevel/toolkit/grid";
import { legendOf } from "./legend/legend.js";
import { crossovers } from "./operators/crossovers.js";
import { initialisers } from "./operators/initialisers.js";
import { mutations } from "./operators/mutations.js";

export const encoding: Encoding<{ border: boolean; symmetry: string }> = {
  description: "a byte a tile, for any legend",
  domain: "tiles",
  parameters: {
    border: { description: "whether the outermost tiles are always the legend's first wall", default: false },
    symmetry: SYMMETRY,
  },
  sizes: { min: { width: 3, height: 3 }, max: { width: 1000, height: 1000 } },
  create({ border }, { width, height, game }) {
    const { kinds, walls } = legendOf(game);
    if (border && walls.length === 0)
      throw new RangeError("border is true, but the legend has no solid tile without a max to make it of");
    const room = border ? (width - 2) * (height - 2) : width * height;
    const needed = kinds.reduce((sum, { min }) => sum + min, 0);
    if (needed > room)
      throw new RangeError(
        `the legend's min counts add up to ${needed}, but a level has room for only ${room}`,
      );
    return {
      genomeBytes: width * height,
      decode: (genome, level) => level.tiles.set(genome),
      encode: (level, genome) => genome.set(level.tiles),
    };
  },
  initialisers,
  crossovers,
  mutations,
};
