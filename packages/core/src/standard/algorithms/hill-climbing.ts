import type { Algorithm, Random, Scores } from "@evolevel/contract";
import { compareScores } from "../../common/scores.js";
import { CONSTRAINT, constraintOf } from "./parameters.js";

type Settings = { climbersPerLevel: number; constraint: string; temperature: number; cooling: number };
type Replace = (slot: number, newcomer: number) => void;

/**
 * How many children each climber has, from `plan` until `survive`. Empty when the newcomers are migrants or the
 * first population. Checkpoints store the key `broods`, so it cannot be renamed.
 */
type State = { broods: number[] };

/** At least this share of the climbers stay active, since the best fitness so far may be only a plateau. */
const LEAST_ACTIVE = 0.25;

/** Any selection picks the only member of a batch. */
const NO_MERIT = new Float64Array(1);

function bestFirst(scores: Scores): number[] {
  return [...scores.fitness.keys()].sort((one, other) => compareScores(scores, other, scores, one));
}

/** Returns how many children each climber gets. Climbers tied at the best fitness pause, if enough others remain. */
function dealChildren(climbers: Scores, children: number): number[] {
  const ranked = bestFirst(climbers);
  const tied = ranked.filter((slot) => compareScores(climbers, slot, climbers, ranked[0]) === 0);
  const active = ranked.slice(Math.min(tied.length, Math.floor((1 - LEAST_ACTIVE) * ranked.length)));
  const childCounts = ranked.map(() => 0);
  for (let child = 0; child < children; child++) childCounts[active[child % active.length]]++;
  return childCounts;
}

/** A tie goes to the child, so that a climber drifts across a plateau. Above a temperature of 0, so may a small loss. */
function stepUp(
  climbers: Scores,
  children: Scores,
  childCounts: readonly number[],
  replace: Replace,
  { temperature, random }: { temperature: number; random: Random },
): void {
  for (let slot = 0, first = 0; slot < childCounts.length; first += childCounts[slot++]) {
    let best = first;
    for (let child = first + 1; child < first + childCounts[slot]; child++)
      if (compareScores(children, child, children, best) > 0) best = child;
    if (childCounts[slot] === 0) continue;
    const mayLose = temperature > 0 && children.infeasibility[best] === climbers.infeasibility[slot];
    const gain = children.fitness[best] - climbers.fitness[slot];
    if (
      compareScores(children, best, climbers, slot) >= 0 ||
      (mayLose && random.chance(Math.exp(gain / temperature)))
    )
      replace(slot, best);
  }
}

/** The best of the first population, or of some migrants, take the places of the worst climbers. */
function admit(climbers: Scores, arrivals: Scores, replace: Replace): void {
  const worst = bestFirst(climbers).reverse();
  for (const [rank, arrival] of bestFirst(arrivals).slice(0, worst.length).entries())
    if (compareScores(arrivals, arrival, climbers, worst[rank]) >= 0) replace(worst[rank], arrival);
}

/** Climbers never interbreed, so they end as unrelated levels. */
export const hillClimbing: Algorithm<Settings, State> = {
  description: "independent climbers each keep their best child; those tied at the best fitness rest",
  parameters: {
    climbersPerLevel: {
      description: "how many climbers for each level to deliver, but no more than the population",
      default: 2,
      min: 1,
    },
    constraint: CONSTRAINT,
    temperature: {
      description:
        "for simulated annealing: at first, a climber accepts a loss of this much fitness about one time in three",
      default: 0,
      min: 0,
      isOptional: true,
    },
    cooling: {
      description: "the generation at which the temperature has fallen to 0",
      default: 1000,
      min: 1,
      integer: true,
      isOptional: true,
    },
  },
  create({ climbersPerLevel, constraint, temperature, cooling }, { population, levels, domain }) {
    const slots = Math.min(population, Math.ceil(climbersPerLevel * levels));
    const members: Int32Array[] = [];
    return {
      slots,
      constraint: constraintOf(constraint, domain),
      initialState: { broods: [] },
      plan(climbers, { state }) {
        state.broods = dealChildren(climbers, population);
        return state.broods.map((size, slot) => {
          members[slot] ??= Int32Array.of(slot);
          return { size, members: members[slot], merit: NO_MERIT };
        });
      },
      survive(climbers, newcomers, replace, { state, generation, random }) {
        const annealing = { temperature: temperature * (1 - generation / cooling), random };
        if (state.broods.length > 0) stepUp(climbers, newcomers, state.broods, replace, annealing);
        else admit(climbers, newcomers, replace);
        state.broods = [];
      },
    };
  },
};
