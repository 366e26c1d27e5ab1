import type { Kept, Level } from "@evolevel/contract";

const TILES_PER_WORD = 4;
const WORDS_BETWEEN_CHECKS = 16;
const ONE_EACH = 0x01010101;
const LOW_BITS = 0x7f7f7f7f;
const HASH_MULTIPLIER = 0x2c1b3c6d;

/** A level's tiles, made ready for many comparisons. */
export interface Comparable {
  /** Four tiles each, padded with zeros. */
  readonly words: Int32Array;
  /** One byte per tile, as in `words`: 0 for background (the commonest tile of its row, such as sky), and else 1. */
  readonly isForeground: Int32Array;
  readonly foregroundCount: number;
  /** Equal for equal tiles. */
  readonly hash: number;
}

/** Kept tiles are the same in every level, so they are left out. */
export function comparableOf(
  { width, height, tiles: all }: Level,
  kept?: Kept,
  hasBackground = true,
): Comparable {
  const tiles = new Uint8Array(Math.ceil(all.length / TILES_PER_WORD) * TILES_PER_WORD);
  const isForeground = new Uint8Array(tiles.length);
  const counts = new Int32Array(256);
  let foregroundCount = 0;
  for (let first = 0; first < height * width; first += width) {
    let commonest = 0;
    counts.fill(0);
    for (let at = first; at < first + width; at++) {
      if (kept?.isKept[at]) continue;
      tiles[at] = all[at];
      if (++counts[all[at]] > counts[commonest]) commonest = all[at];
    }
    for (let at = first; at < first + width; at++) {
      if ((hasBackground && all[at] === commonest) || kept?.isKept[at]) continue;
      isForeground[at] = 1;
      foregroundCount++;
    }
  }
  const words = new Int32Array(tiles.buffer);
  const hash = words.reduce((sum, word) => Math.imul(sum ^ (sum >>> 15) ^ word, HASH_MULTIPLIER), 1);
  return { words, isForeground: new Int32Array(isForeground.buffer), foregroundCount, hash };
}

/**
 * Returns the share of tiles that differ, among the tiles that differ or are foreground in the first level. If the
 * share is at least `enough`, the result may be any value from `enough` up to the share.
 *
 * The tiles that count are the first level's foreground, and its background where that differs. So the share
 * so far has a numerator that grows at least as fast as its denominator, and never falls: once it is enough,
 * the rest cannot change that. Most pairs are far apart, and end early.
 */
export function difference(one: Comparable, other: Comparable, enough: number): number {
  let differing = 0;
  let counted = one.foregroundCount;
  const { words, isForeground } = one;
  const others = other.words;
  for (let word = 0; word < words.length && !(differing / counted >= enough); ) {
    for (const end = Math.min(words.length, word + WORDS_BETWEEN_CHECKS); word < end; word++) {
      // A 1 in each byte that differs. Multiplying then adds the four up in the top byte.
      const bits = words[word] ^ others[word];
      const differs = ((((bits & LOW_BITS) + LOW_BITS) | bits) >>> 7) & ONE_EACH;
      differing += Math.imul(differs, ONE_EACH) >>> 24;
      counted += Math.imul(differs & ~isForeground[word], ONE_EACH) >>> 24;
    }
  }
  return differing === 0 ? 0 : differing / counted;
}
