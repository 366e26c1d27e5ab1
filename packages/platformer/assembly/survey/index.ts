// The kernel of the fast survey, in AssemblyScript. src/survey/kernel.ts is its only caller.
import * as Count from "../../src/survey/counts";
import * as Part from "../../src/survey/parts";
import * as Sort from "../../src/survey/sorts";
import { misplaced } from "./clutter";
import { bottom, height, List, NO_LIST, newList, setSize, width } from "./memory";
import {
  blocks,
  cannons,
  coins,
  enemies,
  findParts,
  floors,
  layParts,
  ledges,
  pile,
  pipes,
  prizes,
  rowsOf,
  secrets,
  spikes,
  start,
  steps,
  things,
  tiles,
  transpose,
} from "./parts";
import { layReach, lowestOf, reached, search, stands } from "./reach";

export { pile, sorts, tiles } from "./parts";
export { free, glides, reached, search, stands, wanted } from "./reach";

// The lists of `Columns`.
export let footing: List = NO_LIST;
export let floorCounts: List = NO_LIST;
export let enemyCounts: List = NO_LIST;
export let parts: List = NO_LIST;
export let shapes: List = NO_LIST;

/** At a fixed address, which spares each count a load. */
export const counts: List = changetype<List>(memory.data(Count.ALL << 2, 4));

let rows = 0;
let tier = 0;
let mountsBlocks = false;
/** A bit for the tile of each enemy so far. A shift wraps at 32, and no two enemies lie that far apart in the legend. */
let enemyTiles = 0;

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
}

/** The rows in which column x has another part than the column before it, or another kind of block. */
function changesAt(x: i32): i32 {
  const left = x - 1;
  const floor = (floors[x] ^ floors[left]) | (steps[x] ^ steps[left]) | (cannons[x] ^ cannons[left]);
  const hung = (ledges[x] ^ ledges[left]) | (blocks[x] ^ blocks[left]);
  const rest = (enemies[x] ^ enemies[left]) | (coins[x] ^ coins[left]) | (spikes[x] ^ spikes[left]);
  const kinds = (prizes[x] ^ prizes[left]) | (rowsOf(Sort.POWER_BLOCK, x) ^ rowsOf(Sort.POWER_BLOCK, left));
  const ground = (pile[x] === 0) !== (pile[left] === 0) ? bottom : 0;
  return ground | (floor & ~bottom) | hung | rest | (secrets[x] ^ secrets[left]) | (kinds & blocks[x]);
}

function bitIf(mask: i32, part: i32): i32 {
  return i32(mask !== 0) << part;
}

function partsAt(x: i32): i32 {
  const terrain = bitIf(steps[x], Part.STEP) | bitIf(ledges[x], Part.LEDGE) | bitIf(blocks[x], Part.BLOCK);
  const standing =
    bitIf(pipes[x], Part.PIPE) | bitIf(cannons[x], Part.CANNON) | bitIf(spikes[x], Part.SPIKES);
  return (
    terrain |
    standing |
    bitIf(enemies[x], Part.ENEMY) |
    bitIf(coins[x], Part.COIN) |
    bitIf(secrets[x], Part.SECRET)
  );
}

function count(which: i32, mask: i32): void {
  counts[which] += popcnt(mask);
}

/** `touched` is the rows that any part of the hero comes to, and `stoodOn` the floors that the hero gets onto. */
function countThings(x: i32, touched: i32, stoodOn: i32): void {
  const plants = pipes[x] & rowsOf(Sort.PLANT, x);
  const muzzles = cannons[x] & rowsOf(Sort.MUZZLE, x);
  if ((plants | muzzles | spikes[x] | secrets[x]) !== 0) {
    count(Count.PLANTS, plants);
    count(Count.CANNONS, muzzles);
    count(Count.SPIKES, spikes[x]);
    count(Count.SECRETS, secrets[x]);
  }
  const platforms = (ledges[x] | (mountsBlocks ? blocks[x] : 0)) & ~(floors[x] << 1);
  const upperFloors = stoodOn & ~lowestOf(stoodOn);
  count(Count.ENEMIES, enemies[x]);
  count(Count.PIPES, plants | (pipes[x] & rowsOf(Sort.PIPE_TOP, x)));
  count(Count.PRIZES, prizes[x]);
  count(Count.BRICKS, (steps[x] | blocks[x]) & rowsOf(Sort.BRICK, x));
  count(Count.COINS, coins[x]);
  count(Count.LEDGES, ledges[x]);
  count(Count.STEPS, steps[x] & rowsOf(Sort.SOLID, x));
  count(Count.PLATFORMS, ledges[x] & rowsOf(Sort.PLATFORM, x));
  if (upperFloors !== 0)
    count(Count.DETOUR_REWARDS, (coins[x] | (prizes[x] & blocks[x])) & (lowestOf(upperFloors) - 1));
  count(Count.CLUTTER, misplaced(x, tier));
  count(Count.LOST_REWARDS, (coins[x] & ~touched) | ((prizes[x] | secrets[x]) & ~(touched >> 1)));
  count(Count.LOST_PLATFORMS, platforms & ~(touched << 1));
  enemyCounts[x] = popcnt(enemies[x] | plants | muzzles);
  for (let rest = enemies[x]; rest !== 0; rest &= rest - 1)
    enemyTiles |= 1 << load<u8>(tiles + ctz(rest) * width + x);
}

function footingAt(x: i32, stoodOn: i32): i32 {
  const isSpiked = pile[x] < height && ((spikes[x] >> (height - 1 - pile[x])) & 1) !== 0;
  if (pile[x] > 0 && !isSpiked) return pile[x];
  return stoodOn === 0 ? 0 : height - 31 + clz(stoodOn);
}

export function survey(): void {
  transpose();
  findParts(rows);
  search(start < 0 ? -1 : start % width, start / width);
  counts.clear(Count.ALL);
  enemyTiles = 0;
  let farthest = 0;
  for (let x = 0; x < width; x++) {
    let touched = reached[x];
    for (let row = 1; row < rows; row++) touched |= touched >> 1;
    const stoodOn = floors[x] & ((reached[x] & stands[x]) << 1);
    if (touched !== 0) farthest = x;
    if (pile[x] === 0 && (x === 0 || pile[x - 1] > 0)) counts[Count.GAPS] += 1;
    if (x > 0) count(Count.CHANGES, changesAt(x));
    footing[x] = footingAt(x, stoodOn);
    floorCounts[x] = popcnt(stoodOn);
    enemyCounts[x] = 0;
    shapes[x] =
      floors[x] ^
      (blocks[x] * Part.BLOCKS_HASH) ^
      (enemies[x] * Part.ENEMIES_HASH) ^
      (coins[x] * Part.COINS_HASH);
    parts[x] = things[x] === 0 ? 0 : partsAt(x);
    if (things[x] !== 0) countThings(x, touched, stoodOn);
  }
  counts[Count.ENEMY_KINDS] = popcnt(enemyTiles);
  counts[Count.SHORTFALL] = max(0, width - 2 - farthest);
}
