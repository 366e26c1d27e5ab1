import { normalTail } from "./normal.js";

/** SciPy's rule: the test is exact if either sample is this small and no value occurs twice. */
const MOST_FOR_EXACT = 8;

export interface RankTest {
  /** Two-sided. */
  readonly p: number;
  /** Vargha and Delaney's A: the chance that a value of the first sample exceeds one of the second. A tie counts half. */
  readonly effect: number;
}

function countsOf(values: readonly number[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

/** The chance that U is at most u. The coefficients of ∏ (1 - q^(n+i)) / (1 - q^i), i = 1..m, count each U's orderings. */
function exactTail(u: number, m: number, n: number): number {
  const ways = new Float64Array(u + 1);
  ways[0] = 1;
  let orders = 1;
  for (let i = 1; i <= m; i++) {
    for (let k = u; k >= n + i; k--) ways[k] -= ways[k - n - i];
    for (let k = i; k <= u; k++) ways[k] += ways[k - i];
    orders = (orders * (n + i)) / i;
  }
  return ways.reduce((sum, count) => sum + count) / orders;
}

/** The normal approximation of `exactTail`, with corrections for ties and for continuity. */
function approximateTail(u: number, m: number, n: number, ties: number): number {
  const size = m + n;
  const variance = ((m * n) / 12) * (size + 1 - ties / (size * (size - 1)));
  const distance = (m * n) / 2 - u - 0.5;
  // If all values are equal, the variance is 0. The distance is then negative, so nothing is divided by 0.
  return distance <= 0 ? 0.5 : normalTail(distance / Math.sqrt(variance));
}

/** The Mann-Whitney U test, with the defaults of `scipy.stats.mannwhitneyu`. */
export function mannWhitney(first: readonly number[], second: readonly number[]): RankTest {
  const [inFirst, inSecond] = [first, second].map(countsOf);
  let wins = 0;
  let ties = 0;
  let secondBelow = 0;
  for (const value of [...new Set([...first, ...second])].sort((a, b) => a - b)) {
    const [ours, theirs] = [inFirst.get(value) ?? 0, inSecond.get(value) ?? 0];
    wins += ours * (secondBelow + theirs / 2);
    ties += (ours + theirs) ** 3 - (ours + theirs);
    secondBelow += theirs;
  }
  const [m, n] = [first.length, second.length].sort((a, b) => a - b);
  const u = Math.min(wins, m * n - wins);
  const tail = m <= MOST_FOR_EXACT && ties === 0 ? exactTail(u, m, n) : approximateTail(u, m, n, ties);
  return { p: Math.min(1, 2 * tail), effect: wins / (m * n) };
}
