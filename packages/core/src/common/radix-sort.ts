// A list of pairs is an Int32Array that holds a key, then the index of its value, and so on. Each loop is a
// function of its own, because V8 optimises those after one call, and a sort runs only once a generation.
const DIGIT_BITS = 10;
const DIGITS = 2 ** DIGIT_BITS;
const KEY_BITS = 3 * DIGIT_BITS;
const LAST_KEY = 2 ** KEY_BITS - 1;

function finiteRange(values: Float64Array): [lowest: number, highest: number] {
  let lowest = Number.MAX_VALUE;
  let highest = -Number.MAX_VALUE;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (value < lowest && value >= -Number.MAX_VALUE) lowest = value;
    if (value > highest && value <= Number.MAX_VALUE) highest = value;
  }
  return [lowest, highest];
}

/** Lists the pairs from the last index to the first. A key is the value's distance below `highest`, in equal steps. */
function pairsOf(values: Float64Array, lowest: number, highest: number): Int32Array {
  const pairs = new Int32Array(2 * values.length);
  const scale = LAST_KEY / (highest - lowest);
  for (let at = 0, index = values.length - 1; index >= 0; at += 2, index--) {
    // If the range is too narrow or too wide to scale, all keys stay 0.
    if (scale > 0 && scale < Number.POSITIVE_INFINITY)
      pairs[at] = Math.max(0, Math.min(LAST_KEY, (highest - values[index]) * scale));
    pairs[at + 1] = index;
  }
  return pairs;
}

/** Where the pairs with each digit will start. */
function startsOf(pairs: Int32Array, shift: number): Int32Array {
  const starts = new Int32Array(DIGITS + 1);
  for (let at = 0; at < pairs.length; at += 2) starts[((pairs[at] >> shift) & (DIGITS - 1)) + 1] += 2;
  for (let digit = 1; digit < DIGITS; digit++) starts[digit] += starts[digit - 1];
  return starts;
}

/** Copies pairs in the order of one digit of their keys, and keeps the order of equal digits. */
function sortByDigit(from: Int32Array, to: Int32Array, shift: number, starts: Int32Array): void {
  for (let at = 0; at < from.length; at += 2) {
    const digit = (from[at] >> shift) & (DIGITS - 1);
    const place = starts[digit];
    starts[digit] = place + 2;
    to[place] = from[at];
    to[place + 1] = from[at + 1];
  }
}

/** Writes the sorted pairs' indices to `order`. Pairs that share a key are sorted by their exact values. */
function settleTies(pairs: Int32Array, values: Float64Array, order: Int32Array): void {
  for (let first = 0, end = 0; first < order.length; first = end) {
    let isSorted = true;
    for (; end < order.length && pairs[2 * end] === pairs[2 * first]; end++) {
      order[end] = pairs[2 * end + 1];
      if (end > first && values[order[end]] > values[order[end - 1]]) isSorted = false;
    }
    if (!isSorted) order.subarray(first, end).sort((a, b) => values[b] - values[a] || b - a);
  }
}

/**
 * Returns the indices of the values from the highest down. Of two equal values the later is first. None may be NaN.
 *
 * A lower value never gets a lower key, so sorting by key is right but for values that share one, and those are
 * few. The keys are sorted a digit at a time from the lowest. No pass reorders equal digits, so the highest digit
 * that differs decides, and equal values stay as they started, with the last index first.
 */
export function sortDescending(values: Float64Array): Int32Array {
  let pairs = pairsOf(values, ...finiteRange(values));
  let spare: Int32Array = new Int32Array(pairs.length);
  for (let shift = 0; shift < KEY_BITS; shift += DIGIT_BITS) {
    sortByDigit(pairs, spare, shift, startsOf(pairs, shift));
    [pairs, spare] = [spare, pairs];
  }
  const order = spare.subarray(0, values.length);
  settleTies(pairs, values, order);
  return order;
}
