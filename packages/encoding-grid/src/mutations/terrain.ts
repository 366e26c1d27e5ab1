import type { Mutation } from "@evolevel/contract";
import { isFirm, isPipe, Tile } from "@evolevel/platformer/search";
import { atRate } from "../inner-tiles.js";
import { chanceParameter, countParameter, type SettingsOf } from "../parameters.js";
import { digPit, isBesideBlock, raisePipe } from "../shapes.js";
import { tileDrawer, weightsParameter } from "../tile-weights.js";

const WEIGHTS = {
  empty: 70,
  solid: 3,
  brick: 5,
  coinBlock: 2,
  powerBlock: 1,
  coin: 4,
  pipeTop: 10,
  pipeShaft: 0,
  enemy: 10,
};

const PARAMETERS = {
  rate: chanceParameter("a tile is redrawn", 0.003),
  weights: weightsParameter(WEIGHTS),
  cling: {
    description: "how much likelier a block in mid-air is beside another",
    default: 10,
    min: 0,
    max: 1000,
  },
  hole: chanceParameter("a redrawn tile of the bottom row is a hole", 0.5),
  widestPit: countParameter("a new hole widens to at most this", 6),
  tallestPipe: countParameter("a new pipe grows to at most this", 5),
};

/** Can dig pits and raise pipes that no jump clears. List `jump-constraint` after this mutation to fix them. */
export const terrain: Mutation<SettingsOf<typeof PARAMETERS>> = {
  description: "redraws tiles from what their place allows; pipes grow and holes widen",
  parameters: PARAMETERS,
  create({ rate, weights, cling, hole, widestPit, tallestPipe }, size) {
    const { width, height } = size;
    const inAir = { ...weights, pipeTop: 0, pipeShaft: 0, enemy: 0 };
    const blocks = ["solid", "brick", "coinBlock", "powerBlock"].map((name) => [name, cling * weights[name]]);
    const drawOnGround = tileDrawer(weights);
    const drawInAir = tileDrawer(inAir);
    const drawBesideBlock = tileDrawer({ ...inAir, ...Object.fromEntries(blocks) });
    return atRate(rate, size, (genome, at, random) => {
      if (at >= (height - 1) * width) {
        if (!random.chance(hole)) genome[at] = Tile.SOLID;
        else if (genome[at] !== Tile.EMPTY) digPit(genome, at % width, random.between(1, widestPit), size);
      } else if (isFirm(genome[at + width])) {
        genome[at] = drawOnGround(random);
        if (isPipe(genome[at])) raisePipe(genome, at, random.between(1, tallestPipe), width);
      } else genome[at] = isBesideBlock(genome, at) ? drawBesideBlock(random) : drawInAir(random);
    });
  },
};
