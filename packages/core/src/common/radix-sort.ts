const DIGIT_BITS = 11;
const DIGITS = 2 ** DIGIT_BITS;

/** Which of a double's two words holds its sign and exponent on this machine. */
const HIGH = new Int32Array(Float64Array.of(1).buffer)[1] === 0 ? 0 : 1;

/**
 * A key for each value, in two words, that read as an unsigned number is lower for a higher value. A double's
 * bits rise with its size, so a positive one gets them flipped, but for the sign, and a negative one keeps them.
 */
function keysOf(values: Float64Array): Int32Array {
  const doubles = new Float64Array(values.length);
  const keys = new Int32Array(doubles.buffer);
  for (let index = 0; index < values.length; index++) {
    // Adding 0 turns -0 into 0, which it equals.
    doubles[index] = values[index] + 0;
    if (keys[2 * index + HIGH] < 0) continue;
    keys[2 * index + HIGH] ^= 0x7fffffff;
    keys[2 * index + 1 - HIGH] ^= -1;
  }
  return keys;
}

/** Moves `from` into `to` in the order of one digit of the keys, keeping the order of equal digits. */
function sortByDigit(keys: Int32Array, word: number, shift: number, from: Int32Array, to: Int32Array): void {
  const starts = new Int32Array(DIGITS + 1);
  for (let i = word; i < keys.length; i += 2) starts[((keys[i] >>> shift) & (DIGITS - 1)) + 1]++;
  for (let digit = 1; digit < DIGITS; digit++) starts[digit] += starts[digit - 1];
  for (let i = 0; i < from.length; i++)
    to[starts[(keys[2 * from[i] + word] >>> shift) & (DIGITS - 1)]++] = from[i];
}

/**
 * The indices of some values, none of them NaN, from the highest down, with the later of two equals first.
 *
 * It starts from the last index, and sorts by each digit of the keys from the lowest up. No pass reorders equal
 * digits, so the highest digit that differs decides, and equal values stay as they started.
 */
export function sortDescending(values: Float64Array): Int32Array {
  const keys = keysOf(values);
  let order = new Int32Array(values.length);
  let spare = new Int32Array(values.length);
  for (let place = 0; place < order.length; place++) order[place] = order.length - 1 - place;
  for (const word of [1 - HIGH, HIGH]) {
    for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
      sortByDigit(keys, word, shift, order, spare);
      [order, spare] = [spare, order];
    }
  }
  return order;
}
