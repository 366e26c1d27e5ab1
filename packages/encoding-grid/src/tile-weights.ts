import type { Parameter, Random, Weights } from "@evolevel/contract";
import { Tile } from "@evolevel/platformer/search";

/** The tiles that operators may draw: all but the start and the flag. */
const DRAWABLE = {
  empty: Tile.EMPTY,
  solid: Tile.SOLID,
  brick: Tile.BRICK,
  coinBlock: Tile.COIN_BLOCK,
  powerBlock: Tile.POWER_BLOCK,
  coin: Tile.COIN,
  pipeTop: Tile.PIPE_TOP,
  pipeShaft: Tile.PIPE_SHAFT,
  enemy: Tile.ENEMY,
} as const;

export type TileWeights = Readonly<Record<keyof typeof DRAWABLE, number>>;

export const SPARSE_WEIGHTS: TileWeights = {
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

export function weightsParameter(weights: TileWeights): Parameter<Weights> {
  return { description: "how likely each tile is", default: weights };
}

/** A function that draws a tile by weight. */
export function tileDrawer(weights: Weights): (random: Random) => number {
  const byTile = new Float64Array(Object.keys(DRAWABLE).length);
  for (const [name, tile] of Object.entries(DRAWABLE)) byTile[tile] = weights[name] ?? 0;
  // A caller may have zeroed every weight that the user set; the draw then gives empty tiles.
  if (!byTile.some((weight) => weight > 0)) byTile[Tile.EMPTY] = 1;
  return (random) => random.weighted(byTile);
}

/** Any tile that operators may draw, each as likely as the others. */
export function anyTile(random: Random): number {
  return random.between(Tile.EMPTY, Tile.ENEMY);
}
