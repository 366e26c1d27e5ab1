import { UNSCORED } from "../../common/scores.js";
import type { Algorithm } from "../../contract/algorithm.js";
import { gather, passElites } from "./broods.js";
import { CONSTRAINT, constraintOf } from "./constraint.js";
import { ELITES, FAMILIES_PER_LEVEL, familiesOf } from "./demes.js";

type Settings = { constraint: string; infeasibleShare: number; elites: number; familiesPerLevel: number };

/**
 * After Kimbrough, Koehler, Lu and Wood. The two populations share one bank, and a child joins whichever it
 * turns out to belong to. While one is empty, the other has all the children.
 */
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
  create({ infeasibleShare, elites, familiesPerLevel, ...settings }, run) {
    const constraint = constraintOf(settings.constraint, run.domain);
    if (!constraint)
      throw new RangeError("constraint must name a metric, since the domain has none of its own");
    const families = familiesOf(familiesPerLevel, run);
    return {
      kind: "parallel",
      constraint,
      plan(parents, children, scratch) {
        const { fitness, infeasibility } = parents;
        const isFeasible = (slot: number): boolean => infeasibility[slot] === 0 && fitness[slot] !== UNSCORED;
        const nearness = (slot: number): number =>
          fitness[slot] === UNSCORED ? UNSCORED : -infeasibility[slot];
        return families.flatMap(([first, end]) => {
          const feasible = gather(
            first,
            end,
            (slot) => (isFeasible(slot) ? fitness[slot] : undefined),
            scratch,
          );
          const infeasible = gather(
            first,
            end,
            (slot) => (isFeasible(slot) ? undefined : nearness(slot)),
            scratch,
          );
          let middle = end - Math.floor(infeasibleShare * (end - first));
          if (feasible.merit.length === 0) middle = first;
          if (infeasible.merit.length === 0) middle = end;
          return [
            { ...feasible, firstSlot: first, slots: middle - first },
            { ...infeasible, firstSlot: middle, slots: end - middle },
          ]
            .filter(({ slots }) => slots > 0)
            .map((brood) => passElites(brood, elites, parents, children));
        });
      },
    };
  },
};
