// The metrics and set-up that need only one pass over the tiles. SIMD handles sixteen tiles at a time.
import {
  BRICK,
  COIN,
  COIN_BLOCK,
  EMPTY,
  ENEMY,
  FLAG_POLE,
  FLAG_TOP,
  PIPE_SHAFT,
  PIPE_TOP,
  POWER_BLOCK,
  SOLID,
  START,
} from "../../src/tiles";
import { CELL, cellAt, height, tileAt, tiles, UNREACHED, WALL, width } from "./board";

// Sets of tiles, as bit masks. The course framework does not count a power-up block as solid.
const PIPES = (1 << PIPE_TOP) | (1 << PIPE_SHAFT);
const MARKERS = (1 << START) | (1 << FLAG_TOP) | (1 << FLAG_POLE);
const SOLIDS = (1 << SOLID) | (1 << BRICK) | (1 << COIN_BLOCK) | PIPES | MARKERS;
const REWARDS = (1 << COIN) | (1 << COIN_BLOCK) | (1 << POWER_BLOCK);

/** A table for `swizzle` that holds `value` for the tiles in a set and 0 for the others. */
function tableOf(set: i32, value: i32): v128 {
  const table = memory.data(16, 16);
  for (let tile = 0; tile < 16; tile++) store<i8>(table + tile, ((set >> tile) & 1) * value);
  return v128.load(table);
}

const IS_SOLID = tableOf(SOLIDS, -1);
const OPEN = tableOf((1 << EMPTY) | (1 << ENEMY) | (1 << COIN), 1);
const DECORATION = tableOf(PIPES | (1 << BRICK) | (1 << ENEMY) | REWARDS, 1);
const TWICE_LENIENCY = i8x16.add(
  tableOf(1 << ENEMY, 2),
  i8x16.add(tableOf(1 << POWER_BLOCK, -1), tableOf(REWARDS, -1)),
);

export function isSolidTile(x: i32, y: i32): bool {
  return ((SOLIDS >> tileAt(x, y)) & 1) !== 0;
}

export function isGap(x: i32): bool {
  return tileAt(x, height - 1) === EMPTY;
}

function sumOverTiles(table: v128): i32 {
  const end = tiles + width * height;
  // Pads the end with bytes that every table maps to 0.
  v128.store(end, i8x16.splat(-1));
  let sums = i32x4.splat(0);
  for (let at = tiles; at < end; at += 16) {
    const pairs = i16x8.extadd_pairwise_i8x16_s(i8x16.swizzle(table, v128.load(at)));
    sums = i32x4.add(sums, i32x4.extadd_pairwise_i16x8_s(pairs));
  }
  const low = i32x4.extract_lane(sums, 0) + i32x4.extract_lane(sums, 1);
  return low + i32x4.extract_lane(sums, 2) + i32x4.extract_lane(sums, 3);
}

/** Whether any tile is not one of the course's twelve, which are all that the rest of the kernel knows. */
export function hasOtherTiles(): bool {
  const end = tiles + width * height;
  v128.store(end, i8x16.splat(0));
  let highest = i8x16.splat(0);
  for (let at = tiles; at < end; at += 16) highest = i8x16.max_u(highest, v128.load(at));
  return v128.any_true(i8x16.gt_u(highest, i8x16.splat(<i8>FLAG_POLE)));
}

export function countOpen(): i32 {
  return sumOverTiles(OPEN);
}

export function countDecoration(): i32 {
  return sumOverTiles(DECORATION);
}

export function leniency(): f64 {
  let gaps = 0;
  for (let x = 0; x < width; x++) gaps += <i32>isGap(x);
  return <f64>sumOverTiles(TWICE_LENIENCY) / 2 + gaps;
}

function solidsFrom(x: i32, y: i32): v128 {
  return i8x16.swizzle(IS_SOLID, v128.load(tiles + y * width + x));
}

/** The absolute correlation of x and y over the solid tiles that have a non-solid one above. */
export function linearity(): f64 {
  let count: i64 = 0;
  let sumX: i64 = 0;
  let sumY: i64 = 0;
  let sumXX: i64 = 0;
  let sumXY: i64 = 0;
  let sumYY: i64 = 0;
  for (let y = 1; y < height; y++) {
    for (let left = 0; left < width; left += 64) {
      for (let bits = surfaceBits(left, y); bits !== 0; bits &= bits - 1) {
        const x = ctz(bits) + left;
        count++;
        sumX += x;
        sumY += y;
        sumXX += x * x;
        sumXY += x * y;
        sumYY += y * y;
      }
    }
  }
  const meanX = <f64>sumX / <f64>count;
  const meanY = <f64>sumY / <f64>count;
  const spreads = (<f64>sumXX - meanX * <f64>sumX) * (<f64>sumYY - meanY * <f64>sumY);
  return spreads > 0 ? min(1, abs(<f64>sumXY - meanY * <f64>sumX) / sqrt(spreads)) : 0;
}

/** A bit for each of up to 64 tiles from `left` on that is solid under a non-solid one. */
function surfaceBits(left: i32, y: i32): i64 {
  const count = min(64, width - left);
  let bits: i64 = 0;
  for (let i = 0; i < count; i += 16) {
    const surface = v128.andnot(solidsFrom(left + i, y), solidsFrom(left + i, y - 1));
    bits |= (<i64>i8x16.bitmask(surface)) << i;
  }
  return bits & (<i64>-1 >>> (64 - count));
}

/** Makes each cell a wall or unreached. The goal column is walled off too: goals.ts steps into it. */
export function layWalls(): void {
  const unreached = i64x2.splat(UNREACHED);
  const firstTwoTiles = i8x16(0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1);
  const goalColumn = width - 2;
  for (let y = 0; y < height; y++) {
    const first = cellAt(0, y);
    let x = 0;
    for (; x < goalColumn; x += 16) {
      const solids = solidsFrom(x, y);
      let twoTiles = firstTwoTiles;
      for (let i = 0; i < 16; i += 2) {
        v128.store(first + (x + i) * CELL, v128.or(unreached, i8x16.swizzle(solids, twoTiles)));
        twoTiles = i8x16.add(twoTiles, i8x16.splat(2));
      }
    }
    while (x > goalColumn) store<i64>(first + --x * CELL, WALL);
  }
}
