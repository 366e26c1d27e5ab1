// The reach of src/survey/reach.ts, for all the rows of a column at once.
import { List, NO_LIST, newList, width } from "./memory";

/** Masks of where the hero's feet can be, where they would have a floor, and where they get to. */
export let free: List = NO_LIST;
export let stands: List = NO_LIST;
export let reached: List = NO_LIST;
/** The cells that the caller will ask about, floors among them. The search ends early if it has all of those. */
export let wanted: List = NO_LIST;
/** For each height of jump, the columns that it glides. */
export let glides: List = NO_LIST;

/** Entry n holds the rows from which the hero can glide n more columns. */
let glidingRows: List = NO_LIST;
let jumpHeight = 0;
let longestReach = 0;
let sink = 0;
let missing = 0;

export function layReach(heroJumpHeight: i32, longestGlide: i32, heroSink: i32): void {
  jumpHeight = heroJumpHeight;
  longestReach = longestGlide;
  sink = heroSink;
  free = newList(width);
  stands = newList(width);
  reached = newList(width);
  wanted = newList(width);
  glides = newList(jumpHeight + 1);
  glidingRows = newList(longestGlide + 2);
}

/** Returns whether it found a new floor. */
function sweep(heading: i32): bool {
  let newFloors = 0;
  let unreached = 0;
  // A global is loaded anew after each store.
  const gliding = glidingRows;
  const longest = longestReach;
  gliding.clear(longest + 2);
  for (let x = heading > 0 ? 0 : width - 1; x >= 0 && x < width; x += heading) {
    const open = free[x];
    const floors = stands[x] & open;
    let entered = gliding[1] & open;
    for (let n = 1; n <= longest; n++) {
      const rows = gliding[n + 1] & open;
      gliding[n] = rows;
      entered |= rows;
    }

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
      for (let rise = 0; rise <= jumpHeight; rise++, from = (from >> 1) & open) {
        const glide = glides[rise];
        gliding[glide] |= from;
        here |= from;
      }
    }
    newFloors |= here & floors & ~reached[x];
    unreached |= wanted[x] & open & ~here;
    reached[x] = here;
  }
  missing = unreached;
  return newFloors !== 0;
}

/** Starts on the floor under a point or, if there is none or x is negative, on the lowest of the leftmost. */
export function search(startX: i32, startY: i32): void {
  reached.clear(width);
  const under = startX < 0 ? 0 : stands[startX] & free[startX] & (-1 << startY);
  let x = 0;
  while (x < width && (stands[x] & free[x]) === 0) x++;
  if (x === width) return;
  if (under !== 0) reached[startX] = under & -under;
  else reached[x] = lowestOf(stands[x] & free[x]);
  sweep(1);
  for (let heading = -1; missing !== 0 && sweep(heading); ) heading = -heading;
}

export function lowestOf(mask: i32): i32 {
  return 1 << (31 - clz(mask));
}
