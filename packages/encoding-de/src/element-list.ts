// The genome: a header that holds the count and the genes of the whole level, then the elements in order of x, then zeros.
// An element is its x in two bytes, its kind, and a byte for each of up to five properties.

const ELEMENT_BYTES = 8;
const KIND = 2;

/** Offsets in the header: an index into LEVEL_KINDS, the stage in a campaign, and the sections' danger and theme. */
export const LEVEL_KIND = 2;
export const STAGE = 3;
export const DANGER = 4;
export const THEME = 5;
/** The byte that stands for a share of 1. */
export const FULL = 255;

export const FIRST_PROPERTY = 3;

export function genomeBytesFor(capacity: number): number {
  return (capacity + 1) * ELEMENT_BYTES;
}

function capacityOf(genome: Uint8Array): number {
  return genome.length / ELEMENT_BYTES - 1;
}

export function addressOf(index: number): number {
  return (index + 1) * ELEMENT_BYTES;
}

export function countOf(genome: Uint8Array): number {
  return genome[0] | (genome[1] << 8);
}

/** Also zeroes what lies past the end, so that equal lists are equal bytes. */
function setCount(genome: Uint8Array, count: number): void {
  genome[0] = count;
  genome[1] = count >> 8;
  genome.fill(0, addressOf(count));
}

export function xOf(genome: Uint8Array, index: number): number {
  const at = addressOf(index);
  return genome[at] | (genome[at + 1] << 8);
}

export function kindOf(genome: Uint8Array, index: number): number {
  return genome[addressOf(index) + KIND];
}

/** How many elements lie left of a column. */
export function countBefore(genome: Uint8Array, x: number): number {
  let low = 0;
  for (let high = countOf(genome); low < high; ) {
    const middle = (low + high) >> 1;
    if (xOf(genome, middle) < x) low = middle + 1;
    else high = middle;
  }
  return low;
}

function copyElement(from: Uint8Array, source: number, to: Uint8Array, target: number): void {
  const read = addressOf(source);
  const write = addressOf(target);
  for (let i = 0; i < ELEMENT_BYTES; i++) to[write + i] = from[read + i];
}

/**
 * Adds an element with zeroed properties after all that are not right of it, and returns its index. A full
 * list loses its last element; if that would be the new one, this returns -1.
 */
export function insertElement(genome: Uint8Array, x: number, kind: number): number {
  const index = countBefore(genome, x + 1);
  if (index === capacityOf(genome)) return -1;
  const count = Math.min(countOf(genome) + 1, capacityOf(genome));
  const at = addressOf(index);
  genome.copyWithin(at + ELEMENT_BYTES, at, addressOf(count - 1)).fill(0, at, at + ELEMENT_BYTES);
  genome[at] = x;
  genome[at + 1] = x >> 8;
  genome[at + KIND] = kind;
  genome[0] = count;
  genome[1] = count >> 8;
  return index;
}

export function removeElement(genome: Uint8Array, index: number): void {
  const count = countOf(genome);
  genome.copyWithin(addressOf(index), addressOf(index + 1), addressOf(count));
  setCount(genome, count - 1);
}

/** Gives an element another x, and moves it to where a stable sort would put it. */
export function moveElement(genome: Uint8Array, index: number, x: number): void {
  genome[addressOf(index)] = x;
  genome[addressOf(index) + 1] = x >> 8;
  let place = index;
  for (; place > 0 && xOf(genome, place - 1) > x; place--) swapWithNext(genome, place - 1);
  for (; place < countOf(genome) - 1 && xOf(genome, place + 1) < x; place++) swapWithNext(genome, place);
}

function swapWithNext(genome: Uint8Array, index: number): void {
  for (let at = addressOf(index); at < addressOf(index + 1); at++) {
    const byte = genome[at];
    genome[at] = genome[at + ELEMENT_BYTES];
    genome[at + ELEMENT_BYTES] = byte;
  }
}

/**
 * Makes `child` the elements of `head` before a cut and of `tail` from a cut on, sorted and cut to capacity.
 */
export function splice(
  head: Uint8Array,
  headCut: number,
  tail: Uint8Array,
  tailCut: number,
  child: Uint8Array,
): void {
  const tailEnd = countOf(tail);
  const count = Math.min(headCut + tailEnd - tailCut, capacityOf(child));
  for (let index = 0, left = 0, right = tailCut; index < count; index++) {
    const isHeadNext = left < headCut && (right === tailEnd || xOf(head, left) <= xOf(tail, right));
    if (isHeadNext) copyElement(head, left++, child, index);
    else copyElement(tail, right++, child, index);
  }
  setCount(child, count);
}

export function isWellFormed(genome: Uint8Array): boolean {
  const count = countOf(genome);
  for (let index = 1; index < count; index++) if (xOf(genome, index - 1) > xOf(genome, index)) return false;
  return count <= capacityOf(genome) && genome.subarray(addressOf(count)).every((byte) => byte === 0);
}
