// The rules of src/survey/clutter.ts, for all the rows of a column at once. `>> 1` gives each row the news of the
// row below it, and `<< 1` of the row above.
import { END_MARGIN, FLOOR_AHEAD, SPACING } from "../../src/survey/parts";
import * as Sort from "../../src/survey/sorts";
import { bottom, width } from "./memory";
import {
  blocks,
  cannons,
  coins,
  enemies,
  floors,
  ground,
  ledges,
  pipes,
  prizes,
  rowsOf,
  secrets,
  spikes,
  steps,
  things,
} from "./parts";

function hungAt(x: i32): i32 {
  return ledges[x] | blocks[x];
}

function alike(x: i32, other: i32): i32 {
  const terrain = (steps[x] & steps[other]) | (cannons[x] & cannons[other]);
  return terrain | (ledges[x] & ledges[other]) | (blocks[x] & blocks[other]);
}

/** The rows of column x whose nearest structure to one side is close, and not more of the same. */
function crowding(x: i32, side: i32, structures: i32): i32 {
  const near = structures & floors[x + side];
  const touching = near & ~(alike(x, x + side) | (pipes[x] & pipes[x + side]));
  if (near === structures) return touching;
  const far = floors[x + 2 * side] | (floors[x + 3 * side] & ~alike(x, x + 3 * side));
  return touching | (structures & ~near & far);
}

function misplacedSteps(x: i32): i32 {
  const solid = steps[x] & rowsOf(Sort.SOLID, x);
  const other = steps[x] & ~solid;
  const solidBeside = (steps[x - 1] & rowsOf(Sort.SOLID, x - 1)) | (steps[x + 1] & rowsOf(Sort.SOLID, x + 1));
  return (steps[x] & ((pipes[x] | cannons[x]) >> 1)) | (other & (solidBeside | (solid << 1) | (solid >> 1)));
}

function platformsAt(x: i32): i32 {
  return ledges[x] & rowsOf(Sort.PLATFORM, x);
}

function lackingScenery(x: i32): i32 {
  const scenery = rowsOf(Sort.SCENERY, x) & ~pipes[x];
  // Scenery is sound at the bottom, on a floor that may carry it, or on scenery that is sound.
  let sound = scenery & (bottom | ((ground[x] | platformsAt(x)) >> 1));
  for (let more = (sound >> 1) & scenery & ~sound; more !== 0; more = (more >> 1) & scenery) sound |= more;
  const inside = platformsAt(x - 1) & platformsAt(x + 1) & ~(scenery >> 1);
  return platformsAt(x) & (inside | ((scenery & ~sound) >> 1));
}

function misplacedInAir(x: i32, tier: i32): i32 {
  const hung = hungAt(x);
  const right = hungAt(x + 1);
  const beside = steps[x - 1] | pipes[x - 1] | cannons[x - 1] | steps[x + 1] | pipes[x + 1] | cannons[x + 1];
  let low = 0;
  for (let row = 1; row < tier; row++) low |= (floors[x] | beside) >> row;
  const thick = hung & right & ((hung & right) >> 1);
  const mixed = (ledges[x] & (blocks[x] >> 1)) | (blocks[x] & (ledges[x] >> 1));
  const lone = ~(hungAt(x - 1) | right | ((hung << 1) & (hung >> 1)));
  const unmoored = (prizes[x] | lone) & ~(floors[x] >> tier);
  const found = (hung & ~(hung >> 1) & low) | thick | mixed | (ledges[x] & lone) | (blocks[x] & unmoored);
  return platformsAt(x) !== 0 ? found | lackingScenery(x) : found;
}

function misplacedPipes(x: i32): i32 {
  const base = (ground[x - 1] | steps[x - 1]) & (ground[x] | steps[x]) & (ground[x + 1] | steps[x + 1]);
  return pipes[x] & (~((base | pipes[x]) >> 1) | (pipes[x - 1] & pipes[x + 1]));
}

function misplacedEnemies(x: i32): i32 {
  let ahead = -1;
  for (let left = x - FLOOR_AHEAD; left <= x; left++)
    ahead &= ((floors[left] & ~pipes[left] & ~cannons[left]) >> 1) & ~spikes[left];
  const queue = enemies[x - 1] & enemies[x - 2] & enemies[x - 3];
  return enemies[x] & (floors[x - 1] | floors[x + 1] | (floors[x] << 1) | ~ahead | queue);
}

function misplacedCoins(x: i32): i32 {
  const own = coins[x];
  const others = coins[x - 1] | coins[x + 1];
  const beside = (things[x - 1] & ~coins[x - 1]) | (things[x + 1] & ~coins[x + 1]);
  const under = (things[x] | ground[x]) & ~own & ~hungAt(x);
  const askew = ((others & ~own) << 1) | ((others & ~own) >> 1);
  return own & (beside | (floors[x] << 1) | (under >> 1) | ~others | askew);
}

/** The rows with bare ground for two columns to each side, but for enemies and more of the same part. */
function clearSides(x: i32, isSpikes: bool): i32 {
  let clear = -1;
  for (let beside = x - 2; beside <= x + 2; beside++) {
    const same = isSpikes ? spikes[beside] : cannons[beside];
    clear &= (ground[beside] >> 1) & ~(things[beside] & ~same & ~enemies[beside]);
  }
  return clear;
}

function misplacedCast(x: i32, tier: i32): i32 {
  let overhead = 0;
  for (let rise = 1; rise <= tier; rise++) overhead |= floors[x] << rise;
  let open = -1;
  for (let beside = x - SPACING; beside <= x + SPACING; beside++) {
    const parts = things[beside] | ground[beside];
    open &= ~(beside === x ? 0 : parts) & ~(parts >> (tier - 1)) & (floors[beside] >> tier);
  }
  const loose = cannons[x - 1] | ~((cannons[x] >> 1) | clearSides(x, false));
  return (cannons[x] & loose) | (spikes[x] & (overhead | ~clearSides(x, true))) | (secrets[x] & ~open);
}

export function misplaced(x: i32, tier: i32): i32 {
  if (x < END_MARGIN || x >= width - 1 - END_MARGIN) return things[x];
  const structures = floors[x] & ~bottom;
  let found = 0;
  if (structures !== 0)
    found = inline.always(crowding(x, 1, structures)) | inline.always(crowding(x, -1, structures));
  if (steps[x] !== 0) found |= misplacedSteps(x);
  if (hungAt(x) !== 0) found |= misplacedInAir(x, tier);
  if (pipes[x] !== 0) found |= misplacedPipes(x);
  if (enemies[x] !== 0) found |= misplacedEnemies(x);
  if (coins[x] !== 0) found |= misplacedCoins(x);
  if ((cannons[x] | spikes[x] | secrets[x]) !== 0) found |= misplacedCast(x, tier);
  return found;
}
