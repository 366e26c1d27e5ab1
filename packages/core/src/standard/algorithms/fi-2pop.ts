import type { Algorithm, OffspringBatch, Scores } from "@evolevel/contract";
import { isFeasible, UNSCORED } from "../../common/scores.js";
import { type Deme, demesOf } from "./demes.js";
import { MatingPool } from "./mating-pool.js";
import { CONSTRAINT, constraintOf, ELITES, FAMILIES_PER_LEVEL } from "./parameters.js";

type Settings = { constraint: string; infeasibleShare: number; elites: number; familiesPerLevel: number };

/** While one of a deme's two populations is empty, the other has all the children. */
function createDemePlan(
  deme: Deme,
  { infeasibleShare, elites }: Settings,
): (parents: Scores) => OffspringBatch[] {
  const [feasibles, infeasibles] = [new MatingPool(deme), new MatingPool(deme)];
  const whole = deme.end - deme.first;
  // However small the deme, a share above 0 means at least one child.
  const usualSize = Math.max(Math.sign(infeasibleShare), Math.floor(infeasibleShare * whole));
  return (parents) => {
    const { fitness, infeasibility } = parents;
    const nearness = (slot: number): number => (fitness[slot] === UNSCORED ? UNSCORED : -infeasibility[slot]);
    const feasible = feasibles.gather((slot) => (isFeasible(parents, slot) ? fitness[slot] : undefined));
    const infeasible = infeasibles.gather((slot) => (isFeasible(parents, slot) ? undefined : nearness(slot)));
    let size = usualSize;
    if (feasible.members.length === 0) size = whole;
    if (infeasible.members.length === 0) size = 0;
    return [
      { size: whole - size, members: feasible.members, merit: feasible.merit, elites },
      { size, members: infeasible.members, merit: infeasible.merit, elites },
    ];
  };
}

/** After Kimbrough, Koehler, Lu and Wood. A child joins whichever population it turns out to belong to. */
export const fi2pop: Algorithm<Settings> = {
  description: "feasible levels breed for fitness, and infeasible ones toward feasibility",
  parameters: {
    constraint: CONSTRAINT,
    infeasibleShare: {
      description: "the share of children with infeasible parents",
      default: 0.5,
      min: 0,
      max: 0.9,
    },
    elites: ELITES,
    familiesPerLevel: FAMILIES_PER_LEVEL,
  },
  create(settings, island) {
    const constraint = constraintOf(settings.constraint, island.domain);
    if (!constraint)
      throw new RangeError("constraint must name a metric, since the domain has none of its own");
    const plans = demesOf(settings.familiesPerLevel, island).map((deme) => createDemePlan(deme, settings));
    return { constraint, plan: (parents) => plans.flatMap((plan) => plan(parents)) };
  },
};
