import type { Parameter, Random, Weights } from "@evolevel/contract";
import { Tile } from "@evolevel/platformer/search";

/** The keys are the tiles that operators may draw, in the order of their tile numbers, from 0. */
export const SPARSE_WEIGHTS = {
  empty: 90,
  solid: 2,
  brick: 2,
  coinBlock: 1,
  powerBlock: 0.5,
  coin: 2,
  pipeTop: 1,
  pipeShaft: 0.5,
  enemy: 1,
};

export function weightsParameter(weights: typeof SPARSE_WEIGHTS): Parameter<Weights> {
  return { description: "how likely each tile is", default: weights };
}

/** A function that draws a tile by weight. */
export function tileDrawer(weights: Weights): (random: Random) => number {
  const byTile = Float64Array.from(Object.keys(SPARSE_WEIGHTS), (name) => weights[name] ?? 0);
  // A caller may have zeroed every weight that the user set; the draw then gives empty tiles.
  if (!byTile.some((weight) => weight > 0)) byTile[Tile.EMPTY] = 1;
  return (random) => random.weighted(byTile);
}

/** Any tile that operators may draw, each as likely as the others. */
export function anyTile(random: Random): number {
  return random.between(Tile.EMPTY, Tile.ENEMY);
}
