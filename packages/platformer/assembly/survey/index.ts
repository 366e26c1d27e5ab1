// The kernel of the fast survey, in AssemblyScript. src/survey/kernel.ts is its only caller.
import * as Count from "../../src/survey/counts";
import {
  BLOCK,
  BLOCKS_HASH,
  COIN,
  COINS_HASH,
  ENEMIES_HASH,
  ENEMY,
  LEDGE,
  PIPE,
  STEP,
} from "../../src/survey/parts";
import { BRICK, PIPE_TOP, SOLID } from "../../src/tiles";
import { misplaced } from "./clutter";
import { bottom, height, List, NO_LIST, newList, setSize, width } from "./memory";
import {
  blocks,
  coins,
  enemies,
  findParts,
  floors,
  layParts,
  ledges,
  pile,
  pipes,
  powers,
  prizes,
  rowsOf,
  steps,
  transpose,
} from "./parts";
import { layReach, lowestOf, reached, search, stands } from "./reach";

export { pile, tiles } from "./parts";
export { free, glides, reached, search, stands, wanted } from "./reach";

// The lists of `Columns`.
export let footing: List = NO_LIST;
export let floorCounts: List = NO_LIST;
export let enemyCounts: List = NO_LIST;
export let parts: List = NO_LIST;
export let shapes: List = NO_LIST;

export let counts: List = NO_LIST;

let rows = 0;
let tier = 0;
let mountsBlocks = false;

/** Prepares for levels of one size, and one hero. */
export function layOut(
  levelWidth: i32,
  levelHeight: i32,
  heroRows: i32,
  heroTier: i32,
  jumpHeight: i32,
  longestGlide: i32,
  sink: i32,
): void {
  rows = heroRows;
  tier = heroTier;
  mountsBlocks = tier <= jumpHeight;
  setSize(levelWidth, levelHeight);
  layReach(jumpHeight, longestGlide, sink);
  layParts();
  footing = newList(width);
  floorCounts = newList(width);
  enemyCounts = newList(width);
  parts = newList(width);
  shapes = newList(width);
  counts = newList(Count.ALL);
}

function changesAt(x: i32): i32 {
  const parts = (steps[x] ^ steps[x - 1]) | (ledges[x] ^ ledges[x - 1]) | (floors[x] ^ floors[x - 1]);
  const kinds =
    (blocks[x] ^ blocks[x - 1]) | ((prizes[x] ^ prizes[x - 1]) & blocks[x]) | (powers[x] ^ powers[x - 1]);
  return popcnt(parts | kinds | (enemies[x] ^ enemies[x - 1]) | (coins[x] ^ coins[x - 1]));
}

function partsAt(x: i32): i32 {
  const structures = (steps[x] ? 1 << STEP : 0) | (ledges[x] ? 1 << LEDGE : 0) | (blocks[x] ? 1 << BLOCK : 0);
  return structures | (pipes[x] ? 1 << PIPE : 0) | (enemies[x] ? 1 << ENEMY : 0) | (coins[x] ? 1 << COIN : 0);
}

function count(which: i32, mask: i32): void {
  counts[which] += popcnt(mask);
}

/** `touched` is the rows that any part of the hero comes to, and `stoodOn` the floors that he gets onto. */
function countThings(x: i32, touched: i32, stoodOn: i32): void {
  const platforms = (ledges[x] | (mountsBlocks ? blocks[x] : 0)) & ~(floors[x] << 1);
  const upperFloors = stoodOn & ~lowestOf(stoodOn);
  count(Count.ENEMIES, enemies[x]);
  count(Count.PIPES, pipes[x] & rowsOf(PIPE_TOP, x));
  count(Count.PRIZES, prizes[x]);
  count(Count.BRICKS, (steps[x] | blocks[x]) & rowsOf(BRICK, x));
  count(Count.COINS, coins[x]);
  count(Count.LEDGES, ledges[x]);
  count(Count.STEPS, steps[x] & rowsOf(SOLID, x));
  if (upperFloors !== 0)
    count(Count.DETOUR_REWARDS, (coins[x] | (prizes[x] & blocks[x])) & (lowestOf(upperFloors) - 1));
  count(Count.CLUTTER, misplaced(x, tier));
  count(Count.LOST_REWARDS, (coins[x] & ~touched) | (prizes[x] & ~(touched >> 1)));
  count(Count.LOST_PLATFORMS, platforms & ~(touched << 1));
}

/** Returns false, and does nothing, for a level with a tile past the course's twelve. */
export function survey(startX: i32, startY: i32): bool {
  if (!transpose()) return false;
  findParts(rows);
  search(startX, startY);
  counts.clear(Count.ALL);
  let farthest = 0;
  for (let x = 0; x < width; x++) {
    let touched = reached[x];
    for (let row = 1; row < rows; row++) touched |= touched >> 1;
    const stoodOn = floors[x] & ((reached[x] & stands[x]) << 1);
    if (touched !== 0) farthest = x;
    if (pile[x] === 0 && (x === 0 || pile[x - 1] > 0)) counts[Count.GAPS] += 1;
    if (x > 0) counts[Count.CHANGES] += changesAt(x);
    footing[x] = pile[x] > 0 || stoodOn === 0 ? pile[x] : height - 31 + clz(stoodOn);
    floorCounts[x] = popcnt(stoodOn);
    enemyCounts[x] = popcnt(enemies[x]);
    shapes[x] = floors[x] ^ (blocks[x] * BLOCKS_HASH) ^ (enemies[x] * ENEMIES_HASH) ^ (coins[x] * COINS_HASH);
    const isBare = ((floors[x] & ~bottom) | enemies[x] | coins[x]) === 0;
    parts[x] = isBare ? 0 : partsAt(x);
    if (!isBare) countThings(x, touched, stoodOn);
  }
  counts[Count.SHORTFALL] = max(0, width - 2 - farthest);
  return true;
}
