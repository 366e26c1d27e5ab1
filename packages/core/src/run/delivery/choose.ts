import { createHash } from "node:crypto";
import type { DeliveryConfig } from "../../contract/config.js";
import type { Level } from "../../contract/level.js";
import { backgroundOf, difference } from "./difference.js";

/** Each pass that finds too few levels halves the distance. After these, being different at all will do. */
const HALVINGS = 3;

/** Comparing with every level chosen would make a large delivery take quadratic time. */
const MOST_COMPARED = 64;

export interface Chosen {
  /** Its place among the candidates. */
  readonly rank: number;
  readonly level: Level;
}

function distanceToNearest(level: Level, others: readonly Level[]): number {
  const background = backgroundOf(level);
  return Math.min(1, ...others.slice(-MOST_COMPARED).map((other) => difference(level, other, background)));
}

/** How many of the levels lie within the distance of an earlier one. */
export function countNear(levels: readonly Level[], distance: number): number {
  return levels.filter(
    (level, place) =>
      distanceToNearest(level, levels.slice(Math.max(0, place - MOST_COMPARED), place)) < distance,
  ).length;
}

/**
 * Goes down the candidates, best first, and yields each that is far enough from all yielded before. Then it
 * goes down them again with less distance. `decode` may reuse its level.
 */
export function* choose(
  candidates: number,
  decode: (rank: number) => Level,
  { distance, among }: DeliveryConfig,
): Generator<Chosen> {
  const chosen: Level[] = [];
  const seen = new Set<string>();
  const nearest = new Float64Array(candidates).fill(1);
  for (let pass = 0; pass <= HALVINGS + 1; pass++) {
    const least = pass > HALVINGS ? 0 : distance / 2 ** pass;
    // A poor level is no better for being different.
    const eligible = least > 0 ? Math.ceil(among * candidates) : candidates;
    for (let rank = 0; rank < eligible; rank++) {
      // Levels are only ever added, so one that was too near for this pass still is.
      if (nearest[rank] < least) continue;
      const decoded = decode(rank);
      if (least > 0) nearest[rank] = distanceToNearest(decoded, chosen);
      if (nearest[rank] < least) continue;
      const digest = createHash("sha1").update(decoded.tiles).digest("base64");
      if (seen.has(digest)) continue;
      seen.add(digest);
      const level = structuredClone(decoded);
      chosen.push(level);
      yield { rank, level };
    }
    if (least === 0) return;
  }
}
