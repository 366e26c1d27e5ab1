import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  evolve,
  inlineExecutor,
  loadPlugins,
  measureLevel,
  measureLevelAsync,
  resolveConfig,
  scoreLevels,
} from "@evolevel/core";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../test/support/scratch-folder.js";
import { ALGORITHMS, BITS, threads } from "../support.js";

const registry = await loadPlugins([BITS, new URL("../fixtures/waiting.js", import.meta.url)]);
const USUAL = { preset: "bits", seed: 1, stop: { generations: 4 } };
const WAITING = {
  ...USUAL,
  encoding: "waiting",
  fitness: { name: "waiting", weights: { lit: 0, first: 2 } },
};
const LEVEL = { width: 3, height: 1, tiles: Uint8Array.of(1, 0, 1) };

const outcomeOf = async (config, executor = inlineExecutor()) => {
  const { levels, evaluations } = await evolve(registry, config, { executor });
  return { evaluations, levels: levels.map(({ text, fitness, metrics }) => [text, fitness, metrics]) };
};

test.each(["generational", "steady-state", "map-elites"])(
  "under %s, parts that wait give what the same parts give at once, inline and on threads",
  async (name) => {
    const search = { algorithm: ALGORITHMS[name], islands: 2, migration: { every: 2 } };
    const expected = await outcomeOf({ ...USUAL, ...search, fitness: { weights: { first: 2 } } });
    expect(await outcomeOf({ ...WAITING, ...search })).toEqual(expected);
    expect(await outcomeOf({ ...WAITING, ...search }, threads(2))).toEqual(expected);
  },
);

test.each([
  ["a run on threads", {}, { workers: 2 }],
  ["a run inline", {}, { executor: inlineExecutor() }],
  ["a run that fails", { fitness: { name: "waiting", gives: "rejection" } }, { workers: 1 }],
  ["a config that is refused", { fitness: { name: "waiting", weights: { nonsense: 1 } } }, {}],
])("%s closes every meter and scorer that it makes", async (_, more, options) => {
  const log = join(scratchFolder(), "log");
  await evolve(registry, { ...WAITING, game: { log }, ...more }, options).catch(() => {});
  const linesOf = (word) =>
    readFileSync(log, "utf8")
      .match(new RegExp(`(?<=${word} ).*`, "g"))
      ?.sort();
  expect(linesOf("made")).toContain("scorer");
  await expect.poll(() => linesOf("closed")).toEqual(linesOf("made"));
});

test.each([
  ["rejection", 'The fitness function "waiting" of the plug-in "waiting" failed: no connection'],
  ["silence", 'The fitness function "waiting" of the plug-in "waiting" did not return within 0.3 s'],
  ["text", /"waiting" failed: its score is the string "\d+", which is not a number/],
  ["nothing", "its score is undefined, which is not a number"],
  ["null", "its score is null, which is not a number"],
])("a fitness function that gives %s is named", async (gives, message) => {
  const config = { ...USUAL, fitness: { name: "waiting", gives } };
  const [hangSeconds, executor] = gives === "silence" ? [0.3, threads(2)] : [30, inlineExecutor()];
  await expect(evolve(registry, { ...config, hangSeconds }, { executor })).rejects.toThrow(message);
});

test("one level is measured and scored by parts that wait", async () => {
  const domain = registry.domains.get("waiting");
  expect(() => measureLevel(domain, LEVEL)).toThrow("use measureLevelAsync");
  expect(await measureLevelAsync(domain, LEVEL)).toEqual({ lit: 2, first: 1, topLit: 2 });
  const [{ value }] = await scoreLevels(registry, WAITING, [{ level: LEVEL }]);
  expect(value.fitness).toBe(4);
  expect(value.terms).toEqual([
    { name: "waiting", value: 2 },
    { name: "first", metric: "first", measured: 1, note: "weight 2", value: 2 },
  ]);
});

test("examples need a weight beside a fitness that waits", () => {
  const like = ["*_*_\n_*_*\n"];
  expect(() => resolveConfig(registry, { ...WAITING, like })).toThrow("like needs fitness.weights.likeness");
});
