import type { EnabledTiles } from "../settings.js";
import * as Tile from "../tiles.js";

/** The tiles that motifs choose from. */
export interface Palette {
  /** An enemy that is listed twice is twice as common. */
  readonly enemies: readonly number[];
  readonly stone: number;
  readonly coinBrick: number;
  readonly powerBrick: number;
  /** The top of a pipe in a section with enemies. */
  readonly pipeTop: number;
}

/** The enabled enemies. Walkers are listed twice, since a level full of hoppers is hard to read. */
export function enemiesOf({ snails, guards, spikies, hoppers }: Partial<EnabledTiles>): number[] {
  const walkers = [Tile.ENEMY, snails && Tile.SNAIL, guards && Tile.GUARD, spikies && Tile.SPIKY];
  const hopping = [
    Tile.HOPPER,
    snails && Tile.HOPPING_SNAIL,
    guards && Tile.HOPPING_GUARD,
    spikies && Tile.HOPPING_SPIKY,
  ];
  return [...walkers, ...walkers, ...(hoppers ? hopping : [])].filter((tile) => typeof tile === "number");
}

/** With no tiles enabled, the palette has only the course's twelve. */
export function paletteOf(enabled: Partial<EnabledTiles>): Palette {
  return {
    enemies: enemiesOf(enabled),
    stone: enabled.hardBlocks ? Tile.HARD_BLOCK : Tile.SOLID,
    coinBrick: enabled.filledBricks ? Tile.COIN_BRICK : Tile.BRICK,
    powerBrick: enabled.filledBricks ? Tile.POWER_BRICK : Tile.POWER_BLOCK,
    pipeTop: enabled.plants ? Tile.PLANT_PIPE : Tile.PIPE_TOP,
  };
}
