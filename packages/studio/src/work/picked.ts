// A plug-in whose initialiser breeds the first population from the suggestions that the designer picked.
import type { Choice, Operator, Values } from "@evolevel/contract";
import { settingsOf } from "@evolevel/contract/helpers";
import type { Config, Initialiser, Plugin, Registry, Shape } from "@evolevel/core/browser";

export const PICKED = "picked in the studio";

/** How many rounds of the config's mutations a child gets. With fewer, selection would soon undo them all. */
const FEWEST_ROUNDS = 8;
const MOST_ROUNDS = 24;

/** In a mostly locked level, most mutations change nothing visible, so the rounds are multiplied by up to this factor. */
const LARGEST_FACTOR = 8;

function factorOf({ kept }: Shape): number {
  const locked = kept ? kept.isKept.reduce((sum, lock) => sum + lock, 0) / kept.isKept.length : 0;
  return Math.min(LARGEST_FACTOR, 1 / (1 - locked));
}

/** Provides the initialiser `PICKED` for a config's encoding. */
export function pickedPlugin(registry: Registry, config: Config, parents: readonly Uint8Array[]): Plugin {
  const { crossovers, mutations } = registry.operatorsOf(config.encoding.name);
  const initialiser: Initialiser = {
    description: "crosses two of the parents, and mutates the child many times",
    create(_settings, shape) {
      const make = <Action>(part: Operator<Values, Action>, choice: Choice): Action =>
        part.create(settingsOf(part, choice), shape);
      const cross = make(crossovers.get(config.crossover.name), config.crossover);
      const changes = config.mutations.map((one) => ({ ...one, change: make(mutations.get(one.name), one) }));
      const factor = factorOf(shape);
      return (genome, random, place = 0) => {
        // Chosen by position in the population, so that every parent gets demes of its own.
        const mother = parents[Math.floor(place * parents.length)];
        const father = random.pick(parents);
        genome.set(mother);
        if (father !== mother) cross(mother, father, genome, father.slice(), random);
        for (let left = factor * random.between(FEWEST_ROUNDS, MOST_ROUNDS); left > 0; left--)
          for (const { chance, change } of changes) if (random.chance(chance)) change(genome, random);
      };
    },
  };
  return {
    name: "@evolevel/studio",
    apiVersion: 1,
    operators: { [config.encoding.name]: { initialisers: { [PICKED]: initialiser } } },
  };
}
