// Scores as awkward as a run may give, so that algorithms and selections can be tried without a game.

import type { Random, Scores } from "@evolevel/contract";
import { UNSCORED } from "../common/scores.js";

const FITNESSES = {
  "all scored": (random) => 100 * random.float(),
  "all equal": () => 0,
  "ties and negative scores": (random) => random.between(-3, 1),
  "some unscored": (random) => (random.chance(0.4) ? UNSCORED : 10 * random.normal()),
  "all unscored": () => UNSCORED,
} satisfies Record<string, (random: Random) => number>;

export type Spread = keyof typeof FITNESSES;

export const SPREADS = Object.keys(FITNESSES) as Spread[];

export function madeUpFitness(count: number, spread: Spread, random: Random): Float64Array {
  return new Float64Array(count).map(() => FITNESSES[spread](random));
}

/** `needs` is the strategy. If it has a constraint, then none, some or all of the individuals are infeasible. */
export function madeUpScores(
  count: number,
  spread: Spread,
  needs: { readonly metrics?: readonly string[]; readonly constraint?: string },
  random: Random,
): Scores {
  const fitness = madeUpFitness(count, spread, random);
  const column = (draw: (own: number) => number): Float64Array =>
    fitness.map((own) => (own === UNSCORED ? 0 : draw(own)));
  const infeasibleShare = needs.constraint ? random.pick([0, 0.5, 1]) : 0;
  const anyMetric = (): number => (spread === "all equal" ? 0 : random.pick([0.1, 1, 10]) * random.below(8));
  return {
    fitness,
    infeasibility: column(() => (random.chance(infeasibleShare) ? random.between(1, 3) : 0)),
    metrics: (needs.metrics ?? []).map((name) => column(name === "fitness" ? (own) => own : anyMetric)),
  };
}
