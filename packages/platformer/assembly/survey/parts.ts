// Which rows of each column are which part, as src/survey/features.ts finds them.
import * as Sort from "../../src/survey/sorts";
import { all, bottom, height, List, NO_LIST, newList, width } from "./memory";
import { free, stands, wanted } from "./reach";

/** The level, a byte a tile, and the sort of each tile. */
export let tiles: usize = 0;
export let sorts: List = NO_LIST;
export let pile: List = NO_LIST;
/** The index of the first start among the tiles, or -1. */
export let start: i32 = -1;
// Masks. A prize is a coin block or a power-up block, and `things` is all parts but the ground.
export let ground: List = NO_LIST;
export let steps: List = NO_LIST;
export let ledges: List = NO_LIST;
export let blocks: List = NO_LIST;
export let pipes: List = NO_LIST;
export let cannons: List = NO_LIST;
export let floors: List = NO_LIST;
export let prizes: List = NO_LIST;
export let enemies: List = NO_LIST;
export let coins: List = NO_LIST;
export let spikes: List = NO_LIST;
export let secrets: List = NO_LIST;
export let things: List = NO_LIST;

let bySort: List = NO_LIST;

export function layParts(): void {
  tiles = changetype<usize>(newList((width * height) / 4 + 5));
  sorts = newList(256);
  bySort = newList(Sort.ALL * width);
  pile = newList(width);
  ground = newList(width);
  steps = newList(width);
  ledges = newList(width);
  blocks = newList(width);
  pipes = newList(width);
  cannons = newList(width);
  floors = newList(width);
  prizes = newList(width);
  enemies = newList(width);
  coins = newList(width);
  spikes = newList(width);
  secrets = newList(width);
  things = newList(width);
}

/** The rows of a column whose tiles are of a sort, whatever covers them. */
export function rowsOf(sort: i32, x: i32): i32 {
  return bySort[x * Sort.ALL + sort];
}

/** Sky passes sixteen tiles at a time. */
export function transpose(): void {
  bySort.clear(Sort.ALL * width);
  start = -1;
  for (let y = 0; y < height; y++) {
    const row = tiles + y * width;
    for (let left = 0; left < width; left += 16) {
      const filled = i8x16.bitmask(i8x16.ne(v128.load(row + left), i8x16.splat(0)));
      for (let bits = filled & ((1 << min(16, width - left)) - 1); bits !== 0; bits &= bits - 1) {
        const x = left + ctz(bits);
        const sort = sorts[load<u8>(row + x)];
        const at = x * Sort.ALL + sort;
        bySort[at] |= 1 << y;
        if (sort === Sort.START && start < 0) start = y * width + x;
      }
    }
  }
}

/** Returns the mask of what is piled on the lowest floor, which is the ground or else rests on scenery. */
function findPile(x: i32, floor: i32, firm: i32): i32 {
  const hasBase = (floor & bottom) !== 0 || ((rowsOf(Sort.SCENERY, x) & bottom) !== 0 && floor !== 0);
  const base = 31 - clz(floor);
  const above = hasBase && base > 0 ? clz(~(firm << (32 - base))) : 0;
  pile[x] = hasBase ? height - base + above : 0;
  return ((1 << above) - 1) << (base - above);
}

/** Also lays out the reach, for a hero who fills some rows. */
export function findParts(rows: i32): void {
  for (let x = 0, leftPipe = 0; x < width; x++) {
    const shown = x < width - 1 ? all : bottom;
    const solid = rowsOf(Sort.SOLID, x);
    const prize = rowsOf(Sort.COIN_BLOCK, x) | rowsOf(Sort.POWER_BLOCK, x);
    const block = (solid | rowsOf(Sort.BRICK, x) | prize) & shown;
    const cannon = (rowsOf(Sort.MUZZLE, x) | rowsOf(Sort.CANNON_BASE, x)) & shown;
    const ownPipe = (rowsOf(Sort.PIPE_TOP, x) | rowsOf(Sort.PLANT, x) | rowsOf(Sort.PIPE_SHAFT, x)) & shown;
    const roof = block === all ? 0 : block & ~(block + 1);
    const pipe = (ownPipe | (leftPipe & ~(block | cannon) & shown)) & ~bottom;
    const bare = shown & ~pipe & ~bottom;
    const firm = (block & ~roof) | cannon | ownPipe | pipe;
    const platform = rowsOf(Sort.PLATFORM, x) & shown & ~pipe;
    const floor = firm | platform;
    const piled = findPile(x, floor, firm);
    const hung = floor & bare & ~cannon & ~piled;
    ground[x] = floor & bottom;
    steps[x] = piled & bare & ~cannon;
    ledges[x] = hung & (solid | platform);
    blocks[x] = hung & ~(solid | platform);
    pipes[x] = pipe;
    cannons[x] = cannon & bare;
    floors[x] = floor;
    prizes[x] = prize & floor & bare;
    enemies[x] = rowsOf(Sort.ENEMY, x) & bare;
    coins[x] = rowsOf(Sort.COIN, x) & bare;
    spikes[x] = rowsOf(Sort.SPIKES, x) & bare;
    secrets[x] = rowsOf(Sort.SECRET, x) & bare;
    things[x] = (floor & ~bottom) | enemies[x] | coins[x] | spikes[x] | secrets[x];
    leftPipe = ownPipe;

    let blocked = firm | roof | (rowsOf(Sort.SPIKES, x) & shown);
    let rewards = coins[x] | ((prizes[x] | secrets[x]) << 1);
    for (let row = 1; row < rows; row++) {
      blocked |= blocked << 1;
      rewards |= rewards << 1;
    }
    free[x] = all & ~blocked;
    stands[x] = (floor | roof) >> 1;
    wanted[x] = stands[x] | rewards;
  }
  const last = width - 1;
  if (rowsOf(Sort.SCENERY, last) & bottom) pile[last] = pile[last - 1];
}
