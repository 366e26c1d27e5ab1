import type { Initialiser, Weights } from "@evolevel/contract";
import { drawBlank, repair } from "@evolevel/platformer/search";
import { chanceParameter } from "../parameters.js";
import { createStamper, PIECES_PARAMETER } from "../stamper.js";

/** Pieces are placed without regard to each other, so some overlap. */
export const furnished: Initialiser<{ rate: number; pieces: Weights }> = {
  description: "the blank level with pieces stamped on it at random",
  parameters: { rate: chanceParameter("a piece begins in a column", 0.08), pieces: PIECES_PARAMETER },
  create({ rate, pieces }, { width, height, game }) {
    const stamp = createStamper(pieces);
    return (genome, random) => {
      const level = { width, height, game, tiles: genome };
      drawBlank(level);
      for (let x = 1 + random.skip(rate); x < width - 1; x += 1 + random.skip(rate)) stamp(level, x, random);
      repair(level);
    };
  },
};
