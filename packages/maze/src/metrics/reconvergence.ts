import type { Metrics } from "@evolevel/contract";
import { MOST_CHECKPOINTS } from "../marks.js";
import type { Flood } from "./flood.js";

export function countBits(bits: number): number {
  let count = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) count++;
  return count;
}

const NOT_MET = -1;

/** Returns a function that sums, over the pairs of checkpoints, the distance at which they first meet. */
export function createReconvergence(): (flood: Flood, metrics: Metrics) => void {
  // For each pair: where it first met, or NOT_MET again once it has been counted as isolated.
  const metAt = new Int32Array(MOST_CHECKPOINTS * MOST_CHECKPOINTS);
  const partners = new Int32Array(MOST_CHECKPOINTS);
  return ({ order, reached, members, distance }, metrics) => {
    let sum = 0;
    let isolatedSum = 0;
    partners.fill(0);
    for (let place = 0, lastSeen = 0; place < reached; place++) {
      const own = members[order[place]];
      // Cells come nearest first, so a repeat of the last set of members adds no pair.
      if (own === lastSeen || (own & (own - 1)) === 0) continue;
      lastSeen = own;
      const here = distance[order[place]];
      for (let rest = own; (rest & (rest - 1)) !== 0; ) {
        const one = 31 - Math.clz32(rest);
        rest ^= 1 << one;
        for (let fresh = rest & ~partners[one]; fresh !== 0; fresh &= fresh - 1) {
          metAt[one * MOST_CHECKPOINTS + 31 - Math.clz32(fresh & -fresh)] = here;
          sum += here;
        }
        partners[one] |= rest;
      }
      const pair = (31 - Math.clz32(own)) * MOST_CHECKPOINTS + 31 - Math.clz32(own & -own);
      if (countBits(own) === 2 && metAt[pair] === here) {
        isolatedSum += here;
        metAt[pair] = NOT_MET;
      }
    }
    metrics.reconvergenceSum = sum;
    metrics.isolatedReconvergenceSum = isolatedSum;
  };
}
