import { createPause } from "../../common/pause.js";
import { type Comparable, difference } from "./difference.js";

/** Each pass that finds too few levels halves the distance. After this many halvings, any difference is enough. */
const HALVINGS = 3;

/** The least difference between two levels that are not the same. */
const ANY_DIFFERENCE = Number.MIN_VALUE;

/** Returns the first difference below `least`, or else 1. Later levels are nearer in fitness, so are tried first. */
function nearerThan(level: Comparable, others: readonly Comparable[], least: number): number {
  for (let other = others.length - 1; other >= 0; other--) {
    const gap = difference(level, others[other], least);
    if (gap < least) return gap;
  }
  return 1;
}

/**
 * Counts the levels that lie within `distance` of an earlier level. Two levels that were both chosen at the full
 * distance are not compared again. Counting stops when the signal aborts.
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
  /** The index of the chosen candidate. */
  readonly rank: number;
  /** Whether the level is known to lie at the full distance from all levels chosen before it. */
  readonly isFar: boolean;
}

interface Choosing {
  /** How many candidates there are, and how many of the first may be picked for being different. */
  readonly count: number;
  readonly eligible: number;
  readonly distance: number;
  readonly comparableAt: (rank: number) => Comparable;
  readonly signal: AbortSignal;
}

/**
 * Yields, in order, each candidate that is far enough from all those yielded before. Further passes use smaller
 * distances. No level is yielded twice, and the generator ends when the signal aborts.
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
  // Each candidate's difference from some chosen level. Chosen levels stay, so a candidate that was too near still is.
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
