import type { Algorithm, Scores } from "@evolevel/contract";
import { compareScores } from "../../common/scores.js";
import { CONSTRAINT, constraintOf } from "./parameters.js";

type Settings = { climbersPerLevel: number; constraint: string };
type Replace = (slot: number, newcomer: number) => void;

/** From `plan` to `survive`, how many children each climber has. It is empty when newcomers are no children. */
type State = { broods: number[] };

/** At least this share of the climbers work, since the best fitness so far may be only a plateau. */
const LEAST_WORKING = 0.25;

/** Any selection picks the only member of a batch. */
const NO_MERIT = new Float64Array(1);

function bestFirst(scores: Scores): number[] {
  return [...scores.fitness.keys()].sort((one, other) => compareScores(scores, other, scores, one));
}

/** Deals the children out evenly among the climbers that lag behind the best, and the last few that do not. */
function dealChildren(climbers: Scores, children: number): number[] {
  const ranked = bestFirst(climbers);
  const tied = ranked.filter((slot) => compareScores(climbers, slot, climbers, ranked[0]) === 0);
  const working = ranked.slice(Math.min(tied.length, Math.floor((1 - LEAST_WORKING) * ranked.length)));
  const broods = ranked.map(() => 0);
  for (let child = 0; child < children; child++) broods[working[child % working.length]]++;
  return broods;
}

/** A tie goes to the child, so that a climber drifts across a plateau. */
function stepUp(climbers: Scores, children: Scores, broods: readonly number[], replace: Replace): void {
  for (let slot = 0, first = 0; slot < broods.length; first += broods[slot++]) {
    let best = first;
    for (let child = first + 1; child < first + broods[slot]; child++)
      if (compareScores(children, child, children, best) > 0) best = child;
    if (broods[slot] > 0 && compareScores(children, best, climbers, slot) >= 0) replace(slot, best);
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
  },
  create({ climbersPerLevel, constraint }, { population, levels, domain }) {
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
      survive(climbers, newcomers, replace, { state }) {
        if (state.broods.length > 0) stepUp(climbers, newcomers, state.broods, replace);
        else admit(climbers, newcomers, replace);
        state.broods = [];
      },
    };
  },
};
