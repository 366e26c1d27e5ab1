// The backward search of src/solver/backward.ts, for rooms of at most 8x8 cells. A set of cells is then one 64-bit
// integer, so all boxes are tried at once and a region is filled by shifts. A property test holds the two equal.

/** A state's fields: its boxes, the hero's region, the boxes to push first, its pushes, its changes, and its slot. */
const BOXES: usize = 0;
const REGION: usize = 8;
const FIRST: usize = 16;
const DEPTH: usize = 24;
const CHANGES: usize = 26;
const SLOT: usize = 28;
const STATE_BYTES: usize = 32;
/** One state's pulls can add this many states past the limit. */
const SPARE_STATES: usize = 256;

const NOT_FIRST_COLUMN: u64 = 0xfefefefefefefefe;
const NOT_LAST_COLUMN: u64 = 0x7f7f7f7f7f7f7f7f;
const SPREAD: u64 = 0x9e3779b97f4a7c15;

/** Open addressing. A slot holds the address of a state, or 0. */
let slots: usize = 0;
let slotMask: usize = 0;
let hashShift: u64 = 0;
let states: usize = 0;
let limit: usize = 0;
let end: usize = 0;
let room: u64 = 0;

export function allocate(mostStates: i32): void {
  const bits = 34 - clz(mostStates);
  slots = (__heap_base + 63) & ~63;
  slotMask = (4 << bits) - 1;
  hashShift = 64 - bits;
  states = end = slots + (4 << bits);
  limit = states + mostStates * STATE_BYTES;
  memory.grow(1 + i32((limit + SPARE_STATES * STATE_BYTES) >> 16));
}

function regionAround(hero: u64, free: u64): u64 {
  const leftward = free & NOT_LAST_COLUMN;
  const rightward = free & NOT_FIRST_COLUMN;
  let region = hero;
  let before: u64;
  do {
    before = region;
    region |= ((region >> 1) & leftward) | ((region << 1) & rightward);
    region |= ((region >> 8) | (region << 8)) & free;
    region |= ((region >> 1) & leftward) | ((region << 1) & rightward);
    region |= ((region >> 8) | (region << 8)) & free;
  } while (region !== before);
  return region;
}

function reach(boxes: u64, hero: u64, depth: u32, changes: u32, first: u64): void {
  let slot = usize((boxes * SPREAD) >> hashShift) << 2;
  for (let state = load<usize>(slots + slot); state !== 0; state = load<usize>(slots + slot)) {
    if (load<u64>(state, BOXES) === boxes && (load<u64>(state, REGION) & hero) !== 0) {
      const known = u32(load<u16>(state, CHANGES));
      if (u32(load<u16>(state, DEPTH)) < depth || known < changes) return;
      store<u64>(state, known === changes ? load<u64>(state, FIRST) | first : first, FIRST);
      store<u16>(state, changes, CHANGES);
      return;
    }
    slot = (slot + 4) & slotMask;
  }
  store<usize>(slots + slot, end);
  store<u64>(end, boxes, BOXES);
  store<u64>(end, regionAround(hero, room & ~boxes), REGION);
  store<u64>(end, first, FIRST);
  store<u16>(end, depth, DEPTH);
  store<u16>(end, changes, CHANGES);
  store<usize>(end, slot, SLOT);
  end += STATE_BYTES;
}

/** Pulls each of some boxes one cell. A rotation by `step` bits moves a cell that way. */
function pullEach(state: usize, pullable: u64, step: u64): void {
  for (let left = pullable; left !== 0; left &= left - 1) {
    const from = left & (0 - left);
    const to = rotl(from, step);
    const changes = u32(load<u16>(state, CHANGES)) + u32((load<u64>(state, FIRST) & from) === 0);
    reach(load<u64>(state, BOXES) ^ from ^ to, rotl(to, step), u32(load<u16>(state, DEPTH)) + 1, changes, to);
  }
}

function expand(state: usize): void {
  const boxes = load<u64>(state, BOXES);
  const region = load<u64>(state, REGION);
  // The hero needs two cells of its region in a line beside the box.
  pullEach(state, boxes & ((region & (region << 1) & NOT_FIRST_COLUMN) << 1) & NOT_FIRST_COLUMN, 63);
  pullEach(state, boxes & ((region & (region >> 1) & NOT_LAST_COLUMN) >> 1) & NOT_LAST_COLUMN, 1);
  pullEach(state, boxes & (region << 8) & (region << 16), 56);
  pullEach(state, boxes & (region >> 8) & (region >> 16), 8);
}

/** Finds the start with the highest weighted sum of pushes and changes. Returns the address of its state, or 0. */
export function search(floor: u64, targets: u64, pushWeight: f64, changeWeight: f64): usize {
  for (let state = states; state < end; state += STATE_BYTES)
    store<usize>(slots + load<usize>(state, SLOT), 0);
  end = states;
  room = floor;
  for (let left = floor & ~targets; left !== 0; left &= left - 1) reach(targets, left & (0 - left), 0, 0, ~0);

  // `done` ends the last depth whose states were all found.
  let done = end;
  for (let state = states; state < end && end < limit; ) {
    expand(state);
    state += STATE_BYTES;
    if (state === done) done = end;
  }

  let bestScore = -Infinity;
  let hardest: usize = 0;
  for (let state = states; state < done; state += STATE_BYTES) {
    const score = pushWeight * load<u16>(state, DEPTH) + changeWeight * load<u16>(state, CHANGES);
    if (score < bestScore) continue;
    bestScore = score;
    hardest = state;
  }
  return hardest;
}
