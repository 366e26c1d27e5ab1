import type { Kept } from "../../contract/kept.js";
import type { Level } from "../../contract/level.js";

const TILES_PER_WORD = 4;
const HASH_MULTIPLIER = 0x2c1b3c6d;

/** A level's tiles, made ready for many comparisons. */
export interface Comparable {
  /** Padded with zeros to whole words. */
  readonly tiles: Uint8Array;
  readonly words: Int32Array;
  /** 1 for each tile that is not the commonest of its row, such as sky, ground or rock. */
  readonly isForeground: Uint8Array;
  readonly foregroundCount: number;
  /** Equal for equal tiles. */
  readonly hash: number;
}

/** Kept tiles are the same in every level, so they are left out. */
export function comparableOf({ width, height, tiles: all }: Level, kept?: Kept): Comparable {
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
      if (all[at] === commonest || kept?.isKept[at]) continue;
      isForeground[at] = 1;
      foregroundCount++;
    }
  }
  const words = new Int32Array(tiles.buffer);
  const hash = words.reduce((sum, word) => Math.imul(sum ^ (sum >>> 15) ^ word, HASH_MULTIPLIER), 1);
  return { tiles, words, isForeground, foregroundCount, hash };
}

/**
 * The share of tiles that differ, among those that differ or are foreground in the first level. If that is
 * `enough` or more, it may return any value from `enough` up to the share.
 *
 * The tiles that count are the first level's foreground, and its background where that differs. So the share
 * so far has a numerator that grows at least as fast as its denominator, and never falls: once it is enough,
 * the rest cannot change that. Most pairs are far apart, and end after a few words.
 */
export function difference(one: Comparable, other: Comparable, enough: number): number {
  let differing = 0;
  let counted = one.foregroundCount;
  for (let word = 0; word < one.words.length; word++) {
    if (one.words[word] === other.words[word]) continue;
    for (let at = word * TILES_PER_WORD; at < (word + 1) * TILES_PER_WORD; at++) {
      if (one.tiles[at] === other.tiles[at]) continue;
      differing++;
      counted += 1 - one.isForeground[at];
    }
    if (differing / counted >= enough) break;
  }
  return differing === 0 ? 0 : differing / counted;
}
