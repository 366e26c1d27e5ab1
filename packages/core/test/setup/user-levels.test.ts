import { inlineExecutor, resolveConfig, startRun } from "@evolevel/core";
import { expect, test } from "vitest";
import { registry, run } from "../support.js";

const levelOf = (...rows) => `${rows.join("\n")}\n`;
const MINE = levelOf("*_*_*_*_", "________", "_*_*_***");
const SMALL = { preset: "bits", seed: 1, encoding: "encodable", size: "8x3" };

test("levels to start from are spread over the islands and their demes, and change no other individual", async () => {
  const start = [MINE, levelOf("*_******", "********", "********"), MINE];
  const populationOf = async (config) =>
    (
      await startRun(
        registry,
        { ...SMALL, population: 20, islands: 2, ...config },
        { executor: inlineExecutor() },
      )
    )
      .population()
      .map(({ fitness, genome }) => [fitness, genome.join("")]);
  const [plain, started] = [await populationOf({}), await populationOf({ start })];
  const changed = started.flatMap(([fitness, genome], slot) =>
    genome === plain[slot][1] ? [] : [[slot, fitness]],
  );
  expect(changed).toEqual([
    [0, 23],
    [10, 9],
    [15, 9],
  ]);
});

test("a level that the encoding must change to hold is warned of", async () => {
  const { warnings } = await run({ ...SMALL, levels: 1, start: [MINE, MINE.replace("*_", "**")] });
  expect(warnings).toEqual(['To start from level 2, the encoding "encodable" changed 1 of its tiles.']);
});

test("kept tiles stay, the rest evolves, and only beaten levels are delivered", async () => {
  const config = {
    ...SMALL,
    encoding: "bits",
    keep: MINE,
    redo: ["1..2", " 5..7 , 0..1"],
    stop: { generations: 40 },
  };
  const { levels, config: resolved } = await run(config, { workers: 2 });
  expect(levels[0].text).toBe(levelOf("***_****", "_**__***", "_***_***"));
  expect(resolved.delivery.beaten).toBe(true);
  expect((await run({ ...config, keep: MINE.replace(/\*\n$/, "_\n") })).warnings).toEqual([
    "Found only 0 different levels that can be beaten, of the 10 asked for. Can the kept part be got through?",
  ]);
});

test.each(["generational", "steady-state", { familiesPerLevel: 0.2 }])(
  "without a seam repair, %j breeds levels that keep the invariants which the user's keeps",
  async (algorithm) => {
    // Lighting the first lamp is fitter, but breaks the invariant unless the user's level does too.
    const config = {
      ...SMALL,
      algorithm,
      keep: MINE.replace("*_", "__"),
      redo: ["0..2"],
      stop: { generations: 30 },
    };
    const { levels, history } = await run(config);
    expect(new Set(levels.map(({ metrics }) => metrics.first))).toEqual(new Set([0]));
    expect(history.at(-1).feasible).toBeGreaterThan(23);
    expect((await run({ ...config, keep: MINE })).levels[0].metrics.first).toBe(1);
  },
);

test.each([
  [
    { start: [MINE], encoding: "bits" },
    'The encoding "bits" cannot turn a level into a genome, since it has no encode',
  ],
  [
    { start: [MINE], size: "9x3" },
    "A level to start from is 8x3, but this run makes levels of 9x3; set the size to 8x3.",
  ],
  [
    { start: [MINE, MINE, MINE], population: 2, algorithm: { elites: 0 } },
    "start lists 3 levels, but the population is only 2.",
  ],
  [{ start: ["what\n"] }, "A level to start from cannot be read: It holds no level"],
  [
    { like: [MINE], algorithm: { name: "nsga-2", objectives: ["lit", "first"] } },
    "like would have no effect",
  ],
  [{ keep: MINE }, "keep needs a redo"],
  [{ redo: ["1..2"] }, "redo needs a keep"],
  [{ keep: MINE, redo: "3..8" }, `redo is "3..8", but the level's columns are 0..7.`],
  [{ keep: MINE, redo: "3..4,1..3" }, `redo is "3..4,1..3", but the level's rows are 0..2.`],
  [{ keep: MINE, redo: "4..3" }, 'redo is "4..3", but a range must give its lower end first.'],
  [{ keep: MINE, redo: "3,4" }, 'redo is "3,4", but must be columns such as 57..141, or'],
  [{ keep: MINE, redo: "-1..4" }, 'redo is "-1..4", but must be columns'],
])("case %# is refused", (config, message) => {
  expect(() => resolveConfig(registry, { ...SMALL, ...config })).toThrow(message);
});

test.each([
  [0.001, 1],
  [1, 1000],
  [-500, 100_000],
])(
  "examples outweigh a fitness of %d a lamp by a weight of %d, in a domain that names none",
  (lit, likeness) => {
    const resolve = (weights) => resolveConfig(registry, { ...SMALL, like: [MINE], fitness: { weights } });
    expect(resolve({ lit }).fitness.weights).toEqual({ likeness, lit });
    expect(resolve({ lit, likeness: 7 }).fitness.weights.likeness).toBe(7);
  },
);
