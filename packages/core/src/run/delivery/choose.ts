import { createPause } from "../../common/pause.js";
import { type Comparable, difference } from "./difference.js";

/** Each pass that finds too few levels halves the distance. After these, being different at all will do. */
const HALVINGS = 3;

/** The least difference between two levels that are not the same. */
const ANY_DIFFERENCE = Number.MIN_VALUE;

/** The difference from some level that is nearer than `least`, or else 1. It tries the latest first, whose fitness is nearest. */
function nearerThan(level: Comparable, others: readonly Comparable[], least: number): number {
  for (let other = others.length - 1; other >= 0; other--) {
    const gap = difference(level, others[other], least);
    if (gap < least) return gap;
  }
  return 1;
}

/**
 * How many of the levels lie within the distance of an earlier one. Two that were both chosen at the full
 * distance are not compared again. It gives up at the signal.
 */
export async function countNear(
  levels: readonly { readonly level: Comparable; readonly isFar: boolean }[],
  distance: number,
  signal: AbortSignal,
): Promise<number> {
  const pause = createPause();
  const [all, doubtful]: Comparable[][] = [[], []];
  let count = 0;
  for (const { level, isFar } of distance > 0 ? levels : []) {
    await pause();
    if (signal.aborted) break;
    if (nearerThan(level, isFar ? doubtful : all, distance) < distance) count++;
    all.push(level);
    if (!isFar) doubtful.push(level);
  }
  return count;
}

export interface Choice {
  /** Its place among the candidates. */
  readonly rank: number;
  /** Whether it is known to lie at the full distance from all chosen before it. */
  readonly isFar: boolean;
}

export interface Choosing {
  /** How many candidates there are, and how many of the first may be picked for being different. */
  readonly count: number;
  readonly eligible: number;
  readonly distance: number;
  readonly comparableAt: (rank: number) => Comparable;
  readonly signal: AbortSignal;
}

/**
 * Goes down the candidates, and yields each that is far enough from all yielded before. Then it
 * goes down them again with less distance. It never yields the same level twice, and ends at the signal.
 */
export async function* choose({
  count,
  eligible,
  distance,
  comparableAt,
  signal,
}: Choosing): AsyncGenerator<Choice> {
  const pause = createPause();
  const chosen: Comparable[] = [];
  const chosenByHash = new Map<number, Comparable[]>();
  // Each is the difference from some chosen level. Levels are only ever added, so one that was too near still is.
  const knownGaps = new Float64Array(count).fill(1);
  const halved = Array.from({ length: distance > 0 ? HALVINGS + 1 : 0 }, (_, pass) => distance / 2 ** pass);
  for (const least of [...halved, ANY_DIFFERENCE]) {
    for (let rank = 0; rank < (least === ANY_DIFFERENCE ? count : eligible); rank++) {
      if (knownGaps[rank] < least) continue;
      await pause();
      if (signal.aborted) return;
      const level = comparableAt(rank);
      const sameHash = chosenByHash.get(level.hash) ?? [];
      knownGaps[rank] = nearerThan(level, least === ANY_DIFFERENCE ? sameHash : chosen, least);
      if (knownGaps[rank] < least) continue;
      knownGaps[rank] = 0;
      chosen.push(level);
      chosenByHash.set(level.hash, [...sameHash, level]);
      yield { rank, isFar: least >= distance };
    }
  }
}
