/** An array for each objective, with an entry for each individual. Lower is better. */
export type Costs = readonly Float64Array[];

function dominates(costs: Costs, one: number, other: number): boolean {
  let isBetterOnce = false;
  for (const cost of costs) {
    if (cost[one] > cost[other]) return false;
    isBetterOnce ||= cost[one] < cost[other];
  }
  return isBetterOnce;
}

/** Orders by the first cost, then by the second, and so on. It gives 0 only for equal points. */
export function compareCosts(costs: Costs, one: number, other: number): number {
  for (const cost of costs) if (cost[one] !== cost[other]) return cost[one] - cost[other];
  return 0;
}

/**
 * Sorts individuals into Pareto fronts, best first, each in the order of `compareCosts`.
 *
 * This is the efficient non-dominated sort of Zhang, Tian, Cheng and Jin. In that order, nobody is dominated by
 * a later individual, so each can be placed for good. Whoever is dominated by a front is dominated by all fronts
 * before it, so a binary search finds the place. With two objectives, the last member of a front has its
 * lowest second cost, so it alone decides, and the whole sort takes N log N steps.
 */
export function paretoFronts(costs: Costs, members: readonly number[]): number[][] {
  const fronts: number[][] = [];
  const isDominated = (member: number, front: readonly number[]): boolean =>
    costs.length <= 2
      ? dominates(costs, front[front.length - 1], member)
      : front.findLastIndex((other) => dominates(costs, other, member)) >= 0;

  for (const member of members.toSorted((one, other) => compareCosts(costs, one, other))) {
    let low = 0;
    for (let high = fronts.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (isDominated(member, fronts[middle])) low = middle + 1;
      else high = middle;
    }
    if (low === fronts.length) fronts.push([member]);
    else fronts[low].push(member);
  }
  return fronts;
}
