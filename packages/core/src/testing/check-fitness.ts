import type { Choice, Values } from "@evolevel/contract";
import { domainFor, nearest } from "@evolevel/contract/helpers";
import fc from "fast-check";
import { resolveGame } from "../setup/config/resolve-game.js";
import { Budget } from "./budget.js";
import { choicesOf, describeChoice, encodingOf, unlessRefused, usesOf } from "./choices.js";
import { examine } from "./examine.js";
import type { Outcome } from "./finding.js";
import { checkScores, withScorer } from "./fitness-properties.js";
import { accepted } from "./make.js";
import { metricsOf } from "./meter-properties.js";
import type { Context } from "./options.js";
import { describeScenario, operatorNamesOf, scenariosOf, usualSizeOf } from "./scenario.js";
import type { Watched } from "./watch.js";

interface Setup {
  readonly choice: Choice;
  readonly encoding: Choice;
  readonly game?: Values;
}

/** Returns the set-ups of the presets that use the function, or else its defaults with each encoding. */
function setupsOf({ registry, owner }: Context, name: string): { setups: Setup[]; areGuesses: boolean } {
  const uses = usesOf(registry, "fitness", name, registry.fitnessFunctions.get(name));
  const setups = uses.flatMap(({ choice, config }) =>
    unlessRefused(() => {
      const encoding = encodingOf(registry, config);
      if (!encoding) return [];
      const game = resolveGame(registry, registry.encodings.get(encoding.name).domain, config.game);
      return [{ choice, encoding, game }];
    }),
  );
  if (setups.length > 0) return { setups, areGuesses: false };
  const rank = (encoding: string): number => Number(registry.encodings.ownerOf(encoding) !== owner);
  const names = registry.encodings.names.toSorted((one, other) => rank(one) - rank(other));
  return {
    setups: names.map((encoding) => ({ choice: { name }, encoding: { name: encoding } })),
    areGuesses: true,
  };
}

/** Tries a fitness function on the levels of its presets, or else of the encoding that has most of its metrics. */
export function* checkFitness(context: Context, name: string): Watched<Outcome> {
  const { registry, seed, runs } = context;
  const { setups, areGuesses } = setupsOf(context, name);
  if (setups.length === 0)
    return { fault: `The fitness function "${name}" cannot be tried without an encoding.` };
  const knownTo = ({ encoding, game }: Setup): string[] =>
    metricsOf({
      domain: domainFor(registry.domainOf(encoding.name), game),
      encoding: registry.encodings.get(encoding.name),
    });
  const lacking = new Map<Setup, string[]>();
  const fitting = yield* accepted(setups, (setup) => {
    const spec = { ...usualSizeOf(registry, setup.encoding.name), game: setup.game };
    return withScorer(registry, setup.choice, spec, ({ metrics }) => {
      lacking.set(
        setup,
        metrics.filter((metric) => !knownTo(setup).includes(metric)),
      );
      return undefined;
    });
  });
  const lackOf = (setup: Setup): string[] => lacking.get(setup) ?? [];
  const [best] = fitting.toSorted((one, other) => lackOf(one).length - lackOf(other).length);
  // For a preset, an unknown metric is reported by the check of that preset.
  for (const metric of areGuesses ? lackOf(best) : []) {
    const meant = nearest(metric, fitting.flatMap(knownTo));
    if (meant && meant !== metric)
      return {
        fault: `The fitness function "${name}" lists the unknown metric "${metric}"; did you mean "${meant}"?`,
      };
  }

  const casesOf = ({ choice, encoding, game }: Setup) =>
    fc.record({
      choice: choicesOf(choice, registry.fitnessFunctions.get(name)),
      scenario: scenariosOf(context, encoding, operatorNamesOf(registry, encoding.name), game),
    });
  const budget = new Budget(context);
  const { culprit: _, ...outcome } = yield* examine({
    cases: fc.oneof(...(areGuesses ? [best] : fitting).map(casesOf)),
    seed,
    runs,
    test: ({ choice, scenario }) => checkScores(registry, choice, scenario, budget),
    describe: ({ choice, scenario }) => [`fitness ${describeChoice(choice)}`, ...describeScenario(scenario)],
    budget,
  });
  if (lackOf(best).length === 0) return outcome;
  const madeUp = `No plug-in measures ${lackOf(best).join(", ")}, so values were made up.`;
  return { ...outcome, note: outcome.note ? `${madeUp} ${outcome.note}` : madeUp };
}
