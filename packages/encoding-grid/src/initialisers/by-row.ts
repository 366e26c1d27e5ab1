import type { Initialiser, Random, Size } from "@evolevel/contract";
import { drawBlank, isFirm, repair, Tile } from "@evolevel/platformer/search";
import { chanceParameter, countParameter, type SettingsOf } from "../parameters.js";
import { digPit, raisePipe } from "../shapes.js";
import { tileDrawer, weightsParameter } from "../tile-weights.js";

const PERCENTAGES = {
  empty: 77,
  solid: 4,
  brick: 11,
  coinBlock: 2,
  powerBlock: 1,
  coin: 1,
  pipeTop: 4,
  pipeShaft: 0,
  enemy: 0,
};

const PARAMETERS = {
  weights: weightsParameter(PERCENTAGES),
  pipeRows: countParameter("pipe tops lie in this many rows above the ground", 4),
  coinBlockAbove: countParameter("top rows without coin blocks", 3, 0),
  coinBlockBelow: countParameter("bottom rows without coin blocks", 5, 0),
  enemies: chanceParameter("a free solid or brick tile gets an enemy", 0.03),
  mostPits: countParameter("there are from 0 to this many pits", 8, 0),
  widestPit: countParameter("in tiles", 4),
};
type Settings = SettingsOf<typeof PARAMETERS>;

function suitsRow(tile: number, y: number, height: number, settings: Settings): boolean {
  if (tile === Tile.SOLID) return y > 0;
  if (tile === Tile.COIN_BLOCK) return y >= settings.coinBlockAbove && y < height - settings.coinBlockBelow;
  return tile !== Tile.PIPE_TOP || y >= height - 1 - settings.pipeRows;
}

function addEnemies(genome: Uint8Array, chance: number, width: number, random: Random): void {
  for (let at = 0; at < genome.length - width; at++) {
    const isFloor = genome[at + width] === Tile.SOLID || genome[at + width] === Tile.BRICK;
    if (genome[at] === Tile.EMPTY && isFloor && random.chance(chance)) genome[at] = Tile.ENEMY;
  }
}

/** Grows each pipe top down to whatever lies below it. */
function completePipes(genome: Uint8Array, { width }: Size): void {
  for (let top = genome.length - width - 1; top >= 0; top--) {
    if (genome[top] !== Tile.PIPE_TOP) continue;
    let foot = top;
    while (!isFirm(genome[foot + width])) foot += width;
    raisePipe(genome, foot, (foot - top) / width + 1, width);
  }
}

/** A tile that does not suit its row is left empty, so the others keep their percentages. */
export const byRow: Initialiser<Settings> = {
  description: "tiles drawn by weight and row, then enemies, whole pipes and pits",
  parameters: PARAMETERS,
  create(settings, size) {
    const { width, height } = size;
    const draw = tileDrawer(settings.weights);
    return (genome, random) => {
      const level = { width, height, tiles: genome };
      drawBlank(level);
      for (let y = 0; y < height - 1; y++) {
        for (let x = 1; x < width - 1; x++) {
          const tile = draw(random);
          if (suitsRow(tile, y, height, settings)) genome[y * width + x] = tile;
        }
      }
      addEnemies(genome, settings.enemies, width, random);
      completePipes(genome, size);
      for (let pits = random.between(0, settings.mostPits); pits > 0; pits--) {
        digPit(genome, random.between(1, width - 2), random.between(1, settings.widestPit), size);
      }
      repair(level);
    };
  },
};
