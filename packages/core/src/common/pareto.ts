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

/** Orders by the first cost, then by the second, and so on. Returns 0 only for equal points. */
export function compareCosts(costs: Costs, one: number, other: number): number {
  for (const cost of costs) if (cost[one] !== cost[other]) return cost[one] - cost[other];
  return 0;
}

/**
 * Sorts individuals into Pareto fronts, best first, each in the order of `compareCosts`.
 *
 * This is the efficient non-dominated sort of Zhang, Tian, Cheng and Jin. In the order of `compareCosts`, no individual
 * is dominated by a later one, so each placement is final. An individual that a front dominates is also dominated by
 * all earlier fronts, so a binary search finds its front. With two objectives, only the last member of a front needs
 * checking, since it has the lowest second cost. The whole sort then takes N log N steps.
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
