import { checkPlugin, registryOf } from "@evolevel/core/testing";
import { expect, test } from "vitest";
import { checkGame, checkParts, fail, faultsOf, game, hang, lamps, part } from "./support.js";

test("the built-in algorithms and selections pass, though they have no preset", async () => {
  const registry = registryOf();
  expect(await checkPlugin(registry, "@evolevel/core", { runs: 10 })).toEqual([
    ...registry.algorithms.names.map((name) => ({ subject: `algorithm "${name}"` })),
    ...registry.selections.names.map((name) => ({ subject: `selection "${name}"` })),
  ]);
});

/** A plain generational algorithm whose `plan` does something first, and which may have more keys. */
const algorithm = (first, more) =>
  part((_settings, { population }) => {
    const own = { calls: 0 };
    return {
      initialState: {},
      plan: (parents, turn) => [
        { size: population, merit: parents.fitness, ...first({ ...parents, turn, own }) },
      ],
      ...more,
    };
  });
const nothing = () => ({});
const ANEW = "differently when it is made anew";
const seen = new Set();
let latest = 0;

test.each([
  ["calls Math.random", algorithm(() => ({ elites: Math.round(Math.random()) }))],
  [ANEW, algorithm(({ own }) => ({ elites: own.calls++ }))],
  [ANEW, algorithm(({ turn }) => ({ elites: seen.add(turn.generation).size }))],
  ["writes to the scores", algorithm(({ fitness }) => ({ merit: fitness.sort() }))],
  ["3 children in all", algorithm(() => ({ size: 3 }))],
  ["NaN as a merit", algorithm(({ fitness }) => ({ merit: fitness.map((one) => one - fitness[0]) }))],
  ["a Map cannot be saved", algorithm(({ turn }) => void Object.assign(turn.state, { seen: new Map() }))],
  ["a Function cannot be saved", algorithm(({ turn }) => void Object.assign(turn.state, { next: nothing }))],
  ["replaces turn.state", algorithm(({ turn }) => void Object.assign(turn, { state: {} }))],
  ['did you mean "survive"?', algorithm(nothing, { survives() {} })],
  ['did you mean "elites"?', algorithm(() => ({ elite: 1 }))],
  // Migrants are fewer than a generation's children.
  [
    "it gave 1 as a newcomer",
    algorithm(nothing, { survive: (_parents, _newcomers, replace) => replace(0, 1) }),
  ],
  [
    "it gave -1 as a slot",
    part(() => ({ matings: 1, choose: (_scores, _random, slots) => slots.fill(0, 0, 2) })),
  ],
  ["refuses its settings", part(() => new Array(-1))],
  ["does not return within 0.5 s", algorithm(hang)],
])("an algorithm is caught: %s (case %#)", async (message, suspect) => {
  const [fault] = faultsOf(
    await checkParts({ algorithms: { suspect } }, message.includes("0.5") && { hangSeconds: 0.5 }),
  );
  expect(fault).toMatch(/^The algorithm "suspect" /);
  expect(fault).toContain(message);
});

test("an algorithm that keeps its memory in turn.state passes", async () => {
  const counting = algorithm(({ turn }) => ({ elites: turn.state.push(0) }), { initialState: [] });
  expect(await checkParts({ algorithms: { counting } })).toEqual([{ subject: 'algorithm "counting"' }]);
});

function inTurn(fitness) {
  let next = 0;
  return () => next++ % fitness.length;
}

test.each([
  ["as a parent", { picker: (fitness) => () => fitness.findIndex(Number.isFinite) }],
  ["in another order", { picker: inTurn }],
  ["writes to the fitness", { prepare: (fitness) => fitness.sort(), picker: () => () => 0 }],
  [
    "writes to its table",
    { prepare: () => Float64Array.of(1), picker: (_fitness, _matings, table) => () => table.fill(0)[0] },
  ],
  ["prepares different tables", { prepare: () => Float64Array.of(latest++), picker: () => () => 0 }],
])("a selection is caught: %s", async (message, selector) => {
  const [fault] = faultsOf(await checkParts({ selections: { suspect: part(() => selector) } }));
  expect(fault).toMatch(/^The selection "suspect" /);
  expect(fault).toContain(message);
});

const checkScorer = (keys) =>
  checkParts(
    { fitnessFunctions: { suspect: part(() => ({ metrics: ["lit"], score: ({ lit }) => lit, ...keys })) } },
    { runs: 5 },
  );

test.each([
  ['gives the score "1", which is not a number', { score: () => "1" }],
  ["gives the score undefined, which is not a number", { score: async () => {} }],
  ["gives the score NaN, which is not a number; it reads the metric lot", { score: ({ lot }) => -lot }],
  ["gives the score Infinity", { score: () => 1 / 0 }],
  ["another score the second time", { score: () => latest++ }],
  ["writes to the metrics", { score: (metrics) => ++metrics.lit }],
  ['lists the unknown metric "toplit"; did you mean "topLit"?', { metrics: ["toplit"] }],
  ["by terms that add up to -1", { explain: () => [{ name: "all", value: -1 }] }],
  ["when it is closed, leads to an error: no luck", { close: fail }],
])("a fitness function is caught: %s", async (message, keys) => {
  const [fault] = faultsOf(await checkScorer(keys));
  expect(fault).toMatch(/^The fitness function "suspect"/);
  expect(fault).toContain(message);
});

test("a fitness function may be async, rank a level last, and use an outside metric", async () => {
  const findings = await checkScorer({
    metrics: ["lit", "shiny"],
    score: async ({ lit, shiny }) => (lit > 0 ? lit + shiny : Number.NEGATIVE_INFINITY),
    explain: async ({ lit, shiny }) =>
      Object.entries({ lit, shiny }).map(([name, value]) => ({ name, value })),
  });
  expect(findings).toEqual([
    { subject: 'fitness function "suspect"', note: expect.stringContaining("shiny") },
  ]);
});

test("a preset whose settings need a large population passes, and one with an unknown key does not", async () => {
  const config = {
    encoding: "bits",
    population: 300,
    algorithm: { elites: 100 },
    fitness: { weights: { lit: 1 } },
  };
  const presets = {
    large: { description: "", config },
    typo: { description: "", config: { ...config, sise: "4x4" } },
  };
  expect(await checkParts({ presets })).toMatchObject([
    expect.not.objectContaining({ fault: expect.anything() }),
    { fault: expect.stringContaining('did you mean "size"?') },
  ]);
});

test.each([
  [38, []],
  [64, [expect.stringContaining("No level had a fitness")]],
])(
  "a preset that ranks levels last unless over %i lamps are lit fails only if all are",
  async (most, faults) => {
    const score = ({ lit }) => (lit > most ? lit : Number.NEGATIVE_INFINITY);
    const parts = {
      fitnessFunctions: { picky: part(() => ({ metrics: ["lit"], score })) },
      presets: { picky: { description: "", config: { encoding: "bits", fitness: "picky" } } },
    };
    expect(faultsOf(await checkParts(parts, { runs: 1 }))).toEqual(faults);
  },
);

test("to have nothing to check is a fault", async () => {
  expect(faultsOf(await checkParts({}))).toEqual([expect.stringContaining("has nothing to check")]);
});

test.each([
  ["operator", '"operators"', { operator: {} }],
  ["fitness", '"fitnessFunctions"', { fitness: {} }],
  ["mutations", "it belongs in an encoding", { mutations: {} }],
  ["operators.bits.mutation", '"mutations"', { operators: { bits: { mutation: {} } } }],
  ["encodings.bits.invariant", '"invariants"', { encoding: { invariant: {} } }],
  [
    "domains.lamps.referee.playTest",
    '"playtest"',
    { domain: { referee: { ...lamps.referee, playTest() {} } } },
  ],
  [
    "selections.mine.params",
    '"parameters"',
    { selections: { mine: { description: "", create() {}, params: {} } } },
  ],
  [
    "domains.lamps.parameters.k.maximum",
    '"max"',
    { domain: { parameters: { k: { description: "", default: 1, maximum: 2 } } } },
  ],
  [
    "presets.mine.size",
    "choose from description, config",
    { presets: { mine: { description: "", config: {}, size: "4x4" } } },
  ],
])("the unknown key %s is warned of", (path, advice, changes) => {
  const { warnings } = registryOf(game(changes));
  expect(warnings).toEqual([expect.stringContaining(`unknown key "${path}"`)]);
  expect(warnings[0]).toContain(advice);
});

test("only a likely misspelling fails the check", async () => {
  const findings = await checkGame(
    { author: "me", operator: {}, domain: { forGame: () => lamps } },
    { runs: 1 },
  );
  expect(faultsOf(findings)).toEqual([expect.stringContaining('"operator"')]);
});

test("a misspelling of a key that is needed is named in the error", () => {
  expect(() => registryOf(game({ presets: { mine: { description: "", confg: {} } } }))).toThrow(
    'unknown key "presets.mine.confg"; did you mean "config"?',
  );
});
