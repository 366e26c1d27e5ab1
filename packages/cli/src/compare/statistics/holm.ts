/** Holm's correction of p-values for the number of tests made, in the order given. */
export function holm(ps: readonly number[]): number[] {
  const corrected = [...ps];
  let highest = 0;
  for (const [rank, place] of [...ps.keys()].sort((a, b) => ps[a] - ps[b]).entries()) {
    highest = Math.max(highest, (ps.length - rank) * ps[place]);
    corrected[place] = Math.min(1, highest);
  }
  return corrected;
}
