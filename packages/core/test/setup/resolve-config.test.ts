import { formatConfig, InputError, parseConfig, registryOf, resolveConfig } from "@evolevel/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import bits from "../fixtures/bits.js";
import { registry } from "../support.js";

const resolve = (...settings) => resolveConfig(registry, { preset: "bits" }, settings);

test("defaults fill all but the encoding and the fitness", () => {
  expect(resolveConfig(registry, { encoding: "bits", fitness: { weights: { lit: 1 } } })).toEqual({
    version: 1,
    population: 480,
    size: "16x4",
    levels: 10,
    runs: 1,
    islands: 1,
    hangSeconds: 30,
    migration: { every: 10, migrants: 2, topology: "ring" },
    stop: { generations: 50 },
    encoding: { name: "bits" },
    algorithm: { name: "generational", elites: 2, familiesPerLevel: 0 },
    selection: { name: "tournament", size: 4 },
    initialisers: [{ name: "coin", share: 1 }],
    crossover: { name: "cut", chance: 1, children: 2 },
    mutations: [{ name: "flip", count: 1, chance: 1 }],
    fitness: { weights: { lit: 1 } },
    delivery: { distance: 0.1, among: 0.5, beaten: false },
  });
});

test.each([
  ["TOML", formatConfig],
  ["JSON", JSON.stringify],
])("a resolved config comes back from %s unchanged", (_name, write) => {
  const config = resolve(
    "seed=9007199254740991",
    'selection={name="mix",of=["rank",{name="pool",of="roulette"}]}',
  );
  expect(resolveConfig(registry, parseConfig(write(config)))).toEqual(config);
});

describe("settings", () => {
  test("merge into tables", () => {
    expect(resolve("fitness.weights.first=.5").fitness.weights).toEqual({ lit: 1, first: 0.5 });
  });

  test("reach a list's entries by place or by name, and add a name that it lacks", () => {
    expect(resolve("mutations.flip.count=3", "mutations.0.chance=0.5").mutations).toEqual([
      { name: "flip", count: 3, chance: 0.5 },
    ]);
    const { initialisers } = resolve("initialisers=coin", "initialisers.dark.share=2");
    expect(initialisers.map(({ name }) => name)).toEqual(["coin", "dark"]);
  });

  test("drop a choice's settings with its name, but keep those of its place", () => {
    expect(resolve("selection=tournament", "selection.size=9", "selection.name=rank").selection).toEqual({
      name: "rank",
    });
    expect(resolve("crossover=cut", "crossover.chance=0.5", "crossover=none").crossover.chance).toBe(0.5);
  });

  test("lift a limit with inf", () => {
    expect(resolve("stop.generations=inf", "stop.seconds=5").stop).toEqual({ seconds: 5 });
    const endless = resolve("stop.generations=inf");
    expect(resolveConfig(registry, parseConfig(formatConfig(endless)))).toEqual(endless);
  });
});

test.each([
  ["populaton=5", 'There is no config key "populaton"; did you mean "population"?'],
  ["selection.sise=5", 'There is no config key "selection.sise"; did you mean "size"?'],
  ["selection=rulette", 'There is no selection "rulette"; did you mean "roulette"?', "selection.name"],
  [
    "mutations=scramble",
    'There is no bits mutation "scramble"; choose from flip, throws, crashes, hangs.',
    "mutations.0.name",
  ],
  ["fitness.weights.lot=1", 'There is no lamps metric "lot"; did you mean "lit"?'],
  ["fitness.weights.lit=nan", "fitness.weights.lit is NaN, but must be a number."],
  ["population=1.5", "population is 1.5, but must be a whole number from 2 to 2147483647."],
  ["population=many", 'population is "many", but must be a whole number from 2 to 2147483647.'],
  [
    "mutations.flip.chance=2",
    "mutations.0.chance is 2, but must be a number from 0 to 1.",
    "mutations.0.chance",
  ],
  ["size=big", 'size is "big", but must be a width and a height, such as "200x16".'],
  ["size=1x1", 'size is 1x1, but the encoding "bits" makes levels from 2x1 to 1000x1000.'],
  ["selection=mix", "selection.of must list something whose share is above 0.", "selection.of"],
  ["fitness.gates.lit={}", "fitness.gates.lit is {}, but must be a table with a min or a max."],
  [
    "fitness.penalties.lit.max=3",
    "fitness.penalties.lit.amount is missing, but must be a number of at least 0.",
    "fitness.penalties.lit.amount",
  ],
  ["version=2", "version is 2, but must be 1, the newest that this evolevel reads."],
  [
    "algorithm.elites=31",
    'In the settings of "generational", elites is 31, but must be less than the population of 31.',
  ],
  ["population", 'The setting "population" must have the form key.path=value.', undefined],
])("%s is refused", (setting, message, ...blamed) => {
  // The key at fault is the one that was set, unless the row names another.
  const [key] = blamed.length > 0 ? blamed : setting.split("=");
  expect(() => resolve(setting)).toThrow(new InputError(message, { key }));
});

test("a preset's config for large levels follows the size from any layer, and lies under the user's keys", () => {
  const large = { tiles: 40, config: { stop: { generations: 99 } } };
  const presets = {
    growing: { description: "", config: { preset: "bits", size: "8x4", stop: { generations: 9 } }, large },
    wide: { description: "", config: { preset: "growing", size: "10x4" } },
  };
  const withLarge = registryOf(bits, { name: "sizes", apiVersion: 1, presets });
  const generations = (input, ...settings) => resolveConfig(withLarge, input, settings).stop.generations;
  expect(generations({ preset: "growing" })).toBe(9);
  expect(generations({ preset: "growing", size: "10 X 4" })).toBe(99);
  expect(generations({ preset: "growing" }, "size=10x4")).toBe(99);
  expect(generations({ preset: "wide" })).toBe(99);
  expect(generations({ preset: "wide" }, "size=8x4")).toBe(9);
  expect(generations({ preset: "wide", stop: { generations: 5 } })).toBe(5);
});

test("an unknown preset gets a suggestion", () => {
  expect(() => resolveConfig(registry, { preset: "bitz" })).toThrow(
    'There is no preset "bitz"; did you mean "bits"?',
  );
});

test("bad TOML is refused with its line", () => {
  expect(() => parseConfig("seed = 1\npopulation = = 2")).toThrow(
    /^Line 2, column 14 is not valid TOML: [^\n]+\.$/,
  );
});

test("any setting gives a config or an InputError", () => {
  const words = [
    ...Object.keys(resolve()),
    "name",
    "of",
    "0",
    "weights",
    "lit",
    "flip",
    "__proto__",
    "constructor",
  ];
  const path = fc.array(fc.constantFrom(...words), { minLength: 1, maxLength: 3 });
  const value = fc.oneof(
    fc.constantFrom("mix", "{}", "[]", "[[1]]", "2020-01-01", "-inf", "true"),
    fc.json(),
  );
  fc.assert(
    fc.property(path, value, (keys, text) => {
      try {
        expect(resolve(`${keys.join(".")}=${text}`).version).toBe(1);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
    { numRuns: 1000 },
  );
});
