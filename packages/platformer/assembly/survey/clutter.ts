// The rules of src/survey/clutter.ts, for all the rows of a column at once.
import { END_MARGIN, FLOOR_AHEAD } from "../../src/survey/parts";
import { bottom, width } from "./memory";
import { blocks, coins, enemies, floors, ground, ledges, pipes, prizes, steps } from "./parts";

function alike(x: i32, other: i32): i32 {
  return (steps[x] & steps[other]) | (ledges[x] & ledges[other]) | (blocks[x] & blocks[other]);
}

/** The rows of column x whose nearest structure to one side is close, and not more of the same. */
function crowding(x: i32, side: i32): i32 {
  const near = floors[x + side];
  const farther = floors[x + 3 * side] & ~floors[x + 2 * side];
  const touching = near & ~(alike(x, x + side) | (pipes[x] & pipes[x + side]));
  return touching | (~near & (floors[x + 2 * side] | (farther & ~alike(x, x + 3 * side))));
}

function misplacedInAir(x: i32, tier: i32): i32 {
  const hung = ledges[x] | blocks[x];
  const right = ledges[x + 1] | blocks[x + 1];
  const beside = steps[x - 1] | pipes[x - 1] | steps[x + 1] | pipes[x + 1];
  let low = 0;
  for (let row = 1; row < tier; row++) low |= (floors[x] | beside) >> row;
  const thick = hung & right & ((hung & right) >> 1);
  const lone = ~(ledges[x - 1] | blocks[x - 1] | right | (hung << 1) | (hung >> 1));
  const unmoored = (prizes[x] | lone) & ~(floors[x] >> tier);
  return (hung & ~(hung >> 1) & low) | thick | (ledges[x] & lone) | (blocks[x] & unmoored);
}

function misplacedEnemies(x: i32): i32 {
  let ahead = -1;
  for (let left = x - FLOOR_AHEAD; left <= x; left++) ahead &= floors[left] & ~pipes[left];
  const queue = enemies[x - 1] & enemies[x - 2] & enemies[x - 3];
  return enemies[x] & (floors[x - 1] | floors[x + 1] | (floors[x] << 1) | ~(ahead >> 1) | queue);
}

function misplacedCoins(x: i32): i32 {
  const beside = floors[x - 1] | floors[x + 1] | enemies[x - 1] | enemies[x + 1];
  const under = ground[x] | steps[x] | pipes[x] | enemies[x];
  const others = coins[x - 1] | coins[x + 1];
  return coins[x] & (beside | (floors[x] << 1) | (under >> 1) | ~(others | (others << 1) | (others >> 1)));
}

export function misplaced(x: i32, tier: i32): i32 {
  const structures = floors[x] & ~bottom;
  if (x < END_MARGIN || x >= width - 1 - END_MARGIN) return structures | enemies[x] | coins[x];
  let found = 0;
  if (structures !== 0)
    found = (structures & (crowding(x, 1) | crowding(x, -1))) | (steps[x] & (pipes[x] >> 1));
  if ((ledges[x] | blocks[x]) !== 0) found |= misplacedInAir(x, tier);
  if (pipes[x] !== 0) {
    const base = (ground[x - 1] | steps[x - 1]) & (ground[x] | steps[x]) & (ground[x + 1] | steps[x + 1]);
    found |= pipes[x] & (~((base | pipes[x]) >> 1) | (pipes[x - 1] & pipes[x + 1]));
  }
  if (enemies[x] !== 0) found |= misplacedEnemies(x);
  return coins[x] !== 0 ? found | misplacedCoins(x) : found;
}
