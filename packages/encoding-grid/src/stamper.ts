import type { Level, Parameter, Random, Weights } from "@evolevel/contract";
import { PIECE_WEIGHTS, PIECES } from "@evolevel/platformer/search";

export const PIECES_PARAMETER: Parameter<Weights> = {
  description: "how likely each piece is",
  default: PIECE_WEIGHTS,
};

/** A function that draws a random piece at a column. The level then needs a repair. */
export function createStamper(pieces: Weights): (level: Level, x: number, random: Random) => void {
  const weights = Float64Array.from(PIECES, ({ name }) => pieces[name]);
  const values = new Uint8Array(Math.max(...PIECES.map(({ properties }) => properties.length)));
  return (level, x, random) => {
    const { properties, draw } = PIECES[random.weighted(weights)];
    for (let i = 0; i < properties.length; i++)
      values[i] = random.between(properties[i].min, properties[i].max);
    draw(level, x, values, 0);
  };
}
