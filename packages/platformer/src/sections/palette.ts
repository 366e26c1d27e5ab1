import type { LevelSpec } from "@evolevel/contract";
import { type Cast, castOf } from "../settings.js";
import * as Tile from "../tiles.js";

/** The tiles that motifs choose from. */
export interface Palette {
  /** One that is listed twice is twice as common. */
  readonly enemies: readonly number[];
  readonly stone: number;
  readonly coinBrick: number;
  readonly powerBrick: number;
  /** Of a pipe in a section with enemies. */
  readonly pipeTop: number;
  readonly hasPlatforms: boolean;
  readonly hasSpikes: boolean;
  readonly hasCannons: boolean;
  readonly hasSecrets: boolean;
}

const COURSE_PALETTE: Palette = {
  enemies: [Tile.ENEMY],
  stone: Tile.SOLID,
  coinBrick: Tile.BRICK,
  powerBrick: Tile.POWER_BLOCK,
  pipeTop: Tile.PIPE_TOP,
  hasPlatforms: false,
  hasSpikes: false,
  hasCannons: false,
  hasSecrets: false,
};

/** Those that walk are listed twice, since a level full of hoppers is hard to read. */
export function enemiesOf({ snails, guards, spikies, hoppers }: Cast): number[] {
  const walkers = [Tile.ENEMY, snails && Tile.SNAIL, guards && Tile.GUARD, spikies && Tile.SPIKY];
  const hopping = [
    Tile.HOPPER,
    snails && Tile.HOPPING_SNAIL,
    guards && Tile.HOPPING_GUARD,
    spikies && Tile.HOPPING_SPIKY,
  ];
  return [...walkers, ...walkers, ...(hoppers ? hopping : [])].filter((tile) => tile !== false);
}

/** The course's twelve tiles, or else all that the game has. */
export function paletteOf(spec: LevelSpec, hasCast: boolean): Palette {
  if (!hasCast) return COURSE_PALETTE;
  const cast = castOf(spec);
  return {
    enemies: enemiesOf(cast),
    stone: cast.hardBlocks ? Tile.HARD_BLOCK : Tile.SOLID,
    coinBrick: cast.filledBricks ? Tile.COIN_BRICK : Tile.BRICK,
    powerBrick: cast.filledBricks ? Tile.POWER_BRICK : Tile.POWER_BLOCK,
    pipeTop: cast.plants ? Tile.PLANT_PIPE : Tile.PIPE_TOP,
    hasPlatforms: cast.platforms,
    hasSpikes: cast.spikes,
    hasCannons: cast.cannons,
    hasSecrets: cast.hiddenBlocks,
  };
}
