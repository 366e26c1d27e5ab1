import type { Algorithm, Choice, Domain, IslandShape, Parameter } from "@evolevel/contract";
import fc from "fast-check";
import { resolveSelection } from "../setup/config/resolve-choice.js";
import { checkHistory, type History, makeStrategy } from "./algorithm-properties.js";
import { choicesOf, describeChoice, encodingOf, unlessRefused, usesOf } from "./choices.js";
import { examine } from "./examine.js";
import { type Outcome, Violation } from "./finding.js";
import { SPREADS } from "./made-up-scores.js";
import { accepted } from "./make.js";
import type { Context } from "./options.js";
import type { Watched } from "./watch.js";

/** A set-up is tried with the first of these populations that the algorithm accepts, and with smaller ones. */
const POPULATIONS = [24, 120, 480];
const METRICS = ["first", "second", "third", "fourth"];

const MADE_UP_DOMAIN: Domain = {
  description: "a game whose scores are made up",
  legend: [{ name: "blank", symbol: "-", colour: "#000000" }],
  defaultSize: { width: 1, height: 1 },
  metrics: Object.fromEntries([...METRICS, "faults"].map((name) => [name, "made up"])),
  infeasibility: "faults",
  createMeter: () => () => {},
};

type Setup = Pick<History, "choice" | "island">;

/** Guesses settings: an empty default text usually names a metric, as does the first field of an empty list. */
function guessesOf(name: string, { parameters = {} }: Algorithm): Choice[] {
  const entries: [string, Parameter][] = Object.entries(parameters);
  const texts = entries
    .filter(([, { default: usual, choices }]) => usual === "" && !choices)
    .map(([key], place) => [key, METRICS[place % METRICS.length]]);
  const lists = entries
    .filter(([, { default: usual }]) => Array.isArray(usual) && usual.length === 0)
    .map(([key]) => [key, METRICS.slice(-2)]);
  return [texts, lists, [...texts, ...lists]].map((guesses) => ({ name, ...Object.fromEntries(guesses) }));
}

/** Returns set-ups with the algorithm's defaults and its presets' settings, or a guess if it rejects all of those. */
function* setupsOf({ registry, owner }: Context, name: string): Watched<Setup[]> {
  const algorithm = registry.algorithms.get(name);
  const ownDomains = [...registry.domains].filter(([one]) => registry.domains.ownerOf(one) === owner);
  function vary(choice: Choice, domain: Domain, selections: unknown[], populations = POPULATIONS): Setup[] {
    const islands = selections.flatMap((given): IslandShape[] =>
      unlessRefused(() => {
        const selection = resolveSelection(registry.selections, given, [], {});
        return populations.map((population) => ({ population, levels: 2, selection, domain }));
      }),
    );
    return islands.map((island) => ({ choice, island }));
  }
  const usual = (choice: Choice): Setup[] =>
    vary(choice, ownDomains[0]?.[1] ?? MADE_UP_DOMAIN, ["tournament", { name: "tournament", size: 4 }]);
  const ofPresets = usesOf(registry, "algorithm", name, algorithm).flatMap(({ choice, config }) => {
    const encoding = encodingOf(registry, config);
    const populations = [...POPULATIONS, Number(config.population ?? POPULATIONS[0])];
    return encoding
      ? vary(choice, registry.domainOf(encoding.name), [config.selection ?? "tournament"], populations)
      : [];
  });

  const create = ({ choice, island }: Setup): Watched<unknown> => makeStrategy(algorithm, choice, island);
  let setups: Setup[];
  try {
    setups = yield* accepted([...usual({ name }), ...ofPresets], create);
  } catch (error) {
    if (!(error instanceof Violation && error.kind === "refusal")) throw error;
    setups = (yield* accepted(guessesOf(name, algorithm).flatMap(usual), create)).slice(0, 1);
  }
  return setups.filter((setup) => setup === setups.find(({ choice }) => choice === setup.choice));
}

function describe({ choice, island, islands, generations, spread, seed }: History): string[] {
  return [
    `algorithm ${describeChoice(choice)}`,
    `population ${island.population}, islands ${islands}, generations ${generations}, seed ${seed}`,
    `made-up scores: ${spread}`,
  ];
}

/** Tries an algorithm on made-up scores, so that it needs no game and no preset. */
export function* checkAlgorithm(context: Context, name: string): Watched<Outcome> {
  const algorithm = context.registry.algorithms.get(name);
  const historiesOf = ({ choice, island }: Setup): fc.Arbitrary<History> =>
    fc.record({
      choice: choicesOf(choice, algorithm),
      island: fc
        .integer({ min: Math.ceil(island.population / 6), max: island.population })
        .map((population) => ({ ...island, population })),
      islands: fc.integer({ min: 1, max: 3 }),
      generations: fc.integer({ min: 1, max: 12 }),
      spread: fc.constantFrom(...SPREADS),
      seed: fc.nat(),
    });
  const setups = yield* setupsOf(context, name);
  // The algorithm may reject nearly all random settings, so each set-up is also tried unchanged.
  const plain = setups.flatMap((setup) =>
    SPREADS.map((spread) => ({ ...setup, islands: 1, generations: 12, spread, seed: context.seed })),
  );
  const { culprit: _, ...outcome } = yield* examine<History>({
    cases: fc.oneof(
      { arbitrary: fc.oneof(...setups.map(historiesOf)), weight: 3 },
      { arbitrary: fc.constantFrom(...plain), weight: 1 },
    ),
    seed: context.seed,
    runs: context.runs,
    test: (history) => checkHistory(algorithm, history),
    describe,
  });
  return outcome;
}
