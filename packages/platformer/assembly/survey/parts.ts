// Which rows of each column are which part, as src/survey/features.ts finds them.
import { BRICK, COIN, COIN_BLOCK, ENEMY, PIPE_SHAFT, PIPE_TOP, POWER_BLOCK, SOLID } from "../../src/tiles";
import { all, bottom, COURSE_TILES, height, List, NO_LIST, newList, width } from "./memory";
import { free, stands, wanted } from "./reach";

/** The level, a byte a tile. */
export let tiles: usize = 0;
export let pile: List = NO_LIST;
// Masks. A prize is a coin block or a power-up block.
export let ground: List = NO_LIST;
export let steps: List = NO_LIST;
export let ledges: List = NO_LIST;
export let blocks: List = NO_LIST;
export let pipes: List = NO_LIST;
export let floors: List = NO_LIST;
export let prizes: List = NO_LIST;
export let powers: List = NO_LIST;
export let enemies: List = NO_LIST;
export let coins: List = NO_LIST;

let byTile: List = NO_LIST;

export function layParts(): void {
  tiles = changetype<usize>(newList((width * height) / 4 + 5));
  byTile = newList(COURSE_TILES * width);
  pile = newList(width);
  ground = newList(width);
  steps = newList(width);
  ledges = newList(width);
  blocks = newList(width);
  pipes = newList(width);
  floors = newList(width);
  prizes = newList(width);
  powers = newList(width);
  enemies = newList(width);
  coins = newList(width);
}

export function rowsOf(tile: i32, x: i32): i32 {
  return byTile[tile * width + x];
}

/** Returns false for a level with a tile past the course's twelve. Sky passes sixteen tiles at a time. */
export function transpose(): bool {
  byTile.clear(COURSE_TILES * width);
  for (let y = 0; y < height; y++) {
    const row = tiles + y * width;
    for (let left = 0; left < width; left += 16) {
      const filled = i8x16.bitmask(i8x16.ne(v128.load(row + left), i8x16.splat(0)));
      for (let bits = filled & ((1 << min(16, width - left)) - 1); bits !== 0; bits &= bits - 1) {
        const x = left + ctz(bits);
        const tile: i32 = load<u8>(row + x);
        if (tile >= COURSE_TILES) return false;
        const at = tile * width + x;
        byTile[at] |= 1 << y;
      }
    }
  }
  return true;
}

/** Also lays out the reach, for a hero who fills some rows. */
export function findParts(rows: i32): void {
  for (let x = 0, leftPipe = 0; x < width; x++) {
    const shown = x < width - 1 ? all : bottom;
    const solid = rowsOf(SOLID, x);
    const power = rowsOf(POWER_BLOCK, x);
    const prize = rowsOf(COIN_BLOCK, x) | power;
    const block = (solid | rowsOf(BRICK, x) | prize) & shown;
    const ownPipe = (rowsOf(PIPE_TOP, x) | rowsOf(PIPE_SHAFT, x)) & shown;
    const roof = block === all ? 0 : block & ~(block + 1);
    const pipe = (ownPipe | (leftPipe & ~block & shown)) & ~bottom;
    const floor = (block & ~roof) | ownPipe | pipe;
    pile[x] = clz(~(floor << (32 - height)));
    const piled = all & ~(all >> pile[x]);
    const hung = floor & ~pipe & ~piled;
    ground[x] = floor & bottom;
    steps[x] = piled & ~pipe & ~bottom;
    ledges[x] = hung & solid;
    blocks[x] = hung & ~solid;
    pipes[x] = pipe;
    floors[x] = floor;
    prizes[x] = prize & floor & ~bottom;
    powers[x] = power & hung;
    enemies[x] = rowsOf(ENEMY, x) & shown & ~pipe & ~bottom;
    coins[x] = rowsOf(COIN, x) & shown & ~pipe & ~bottom;
    leftPipe = ownPipe;

    let blocked = floor | roof;
    stands[x] = blocked >> 1;
    for (let row = 1; row < rows; row++) blocked |= blocked << 1;
    free[x] = all & ~blocked;
    wanted[x] = stands[x] | coins[x] | (prizes[x] << 1);
  }
}
