import { sortDescending } from "./radix-sort.js";

/** For up to this many indices, one pass with insertion is faster than a sort. */
const FEW = 64;

/**
 * The indices of the `count` highest values, best first. The later of two equals wins, so that a child
 * can take an elite's place and the search drifts across plateaus.
 */
export function bestIndices(values: Float64Array, count: number = values.length): Int32Array {
  const wanted = Math.min(count, values.length);
  if (wanted > FEW) return sortDescending(values).subarray(0, wanted);
  const best = new Int32Array(wanted);
  let filled = 0;
  for (let index = values.length - 1; index >= 0 && wanted > 0; index--) {
    const value = values[index];
    if (filled === wanted && value <= values[best[wanted - 1]]) continue;
    let place = filled < wanted ? filled++ : wanted - 1;
    for (; place > 0 && values[best[place - 1]] < value; place--) best[place] = best[place - 1];
    best[place] = index;
  }
  return best;
}
