// The reach with a column in one integer: bit y is row y, so `<< 1` is a row down. It is property-tested
// against plain-reach.ts.
import type { LevelSpec } from "@evolevel/core";
import { abilitiesOf } from "../physics/abilities.js";
import { FLOOR, HURTS, WALL } from "../physics/stage.js";
import type { Reach } from "./reach.js";

/** One bit is left over, so that a carry out of the lowest row has somewhere to go. */
export const TALLEST_FOR_BITS = 30;

/** A caller that has the masks may write them in place of `clear` and `add`. */
export interface FastReach extends Reach {
  /** Where his feet can be, where they would have a floor, and where they get to. */
  readonly free: Int32Array;
  readonly stands: Int32Array;
  readonly reached: Int32Array;
  /** The cells that the caller will ask about, floors among them. The search ends early if it has all of those. */
  readonly wanted: Int32Array;
}

export function createFastReach(spec: LevelSpec): FastReach {
  const { width, height } = spec;
  const { rows, sink, ...hero } = abilitiesOf(spec);
  const glides = Int32Array.from(hero.glides);
  const longest = glides[glides.length - 1];
  const body = (1 << rows) - 1;
  const all = (1 << height) - 1;
  const free = new Int32Array(width);
  const stands = new Int32Array(width);
  const reached = new Int32Array(width);
  const wanted = new Int32Array(width).fill(all);
  let missing = 0;
  /** Entry n holds the rows from which he can glide n more columns. */
  const gliding = new Int32Array(longest + 2);

  function sweep(heading: number): boolean {
    let newFloors = 0;
    missing = 0;
    gliding.fill(0);
    for (let x = heading > 0 ? 0 : width - 1; x >= 0 && x < width; x += heading) {
      const open = free[x];
      const floors = stands[x] & open;
      let entered = gliding[1] & open;
      for (let n = 1; n <= longest; n++) entered |= gliding[n] = gliding[n + 1] & open;

      // Adding a bit to a run of ones carries to the run's end, which is where a fall from that row ends.
      const passable = open & ~(floors << 1);
      const dropped = (entered << 1) & passable;
      let here = entered | dropped | (((dropped + passable) ^ passable) & passable);
      let sunk = here;
      for (let row = 0; row < sink; row++) sunk = (sunk << 1) & passable;
      gliding[1] |= sunk;

      // A jump through a one-way platform leads to a further jump.
      here |= reached[x];
      for (let done = 0, from = here & floors; from !== 0; from = here & floors & ~done) {
        done |= from;
        for (let rise = 0; rise < glides.length; rise++, from = (from >> 1) & open) {
          gliding[glides[rise]] |= from;
          here |= from;
        }
      }
      newFloors |= here & floors & ~reached[x];
      reached[x] = here;
      missing |= wanted[x] & open & ~here;
    }
    return newFloors !== 0;
  }

  return {
    free,
    stands,
    reached,
    wanted,
    clear() {
      free.fill(all);
      stands.fill(0);
      reached.fill(0);
    },
    add(x, y, effect) {
      if (effect & FLOOR) stands[x] |= (1 << y) >> 1;
      if (effect & (WALL | HURTS)) free[x] &= ~(body << y);
    },
    search(start) {
      const under = start ? stands[start.x] & free[start.x] & (-1 << start.y) : 0;
      let x = 0;
      while (x < width && (stands[x] & free[x]) === 0) x++;
      if (x === width) return;
      if (start && under !== 0) reached[start.x] = under & -under;
      else reached[x] = 1 << (31 - Math.clz32(stands[x] & free[x]));
      sweep(1);
      for (let heading = -1; missing !== 0 && sweep(heading); ) heading = -heading;
    },
    isReached: (x, y, lowest = rows) => y >= 0 && (reached[x] & (((1 << lowest) - 1) << y)) !== 0,
  };
}
