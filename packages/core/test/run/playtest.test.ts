import {
  evolve,
  inlineExecutor,
  loadPlugins,
  playtestLevel,
  playtestLevels,
  resolveConfig,
} from "@evolevel/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { faultsOfCampaign, pickCampaign } from "../../src/run/delivery/campaign.js";
import { fairLimit } from "../../src/run/delivery/fairness.js";
import { BITS, threads } from "../support.js";

const registry = await loadPlugins([BITS, new URL("../fixtures/cliffs.js", import.meta.url)]);

/** `ranges` are the settings of the fixture's initialiser. */
function run({ ranges, ...config }, executor = inlineExecutor()) {
  const input = { preset: "cliffs", seed: 1, initialisers: [{ name: "any", ...ranges }], ...config };
  return evolve(registry, input, { executor });
}
const valuesOf = ({ levels }, metric) => levels.map(({ metrics }) => metrics[metric]);
const difficultiesOf = ({ levels }) => levels.map(({ playtest }) => playtest.difficulty);
const delivery = { playtest: true };

describe("delivery.playtest", () => {
  test("is left out of a config and its levels unless it is set", async () => {
    const { config, levels } = await run({ delivery: { playtest: false, mix: "" } });
    expect(Object.keys(config.delivery)).toEqual(["distance", "among", "beaten"]);
    expect(levels[0]).not.toHaveProperty("playtest");
  });

  test("gives each level the playtest that it has on its own, on any number of workers", async () => {
    const config = { delivery: { playtest: true, mix: "kind" }, ranges: { trap: 50 } };
    const { levels } = await run(config);
    const alone = levels.map(({ level }) => ({ domain: "cliffs", level }));
    expect(levels.map(({ playtest }) => playtest)).toEqual(
      await playtestLevels(registry, alone, { workers: 1 }),
    );
    expect(playtestLevel(registry, alone[0])).toEqual(levels[0].playtest);
    expect(playtestLevel(registry, alone[0], { seed: 2 })).not.toEqual(levels[0].playtest);
    expect((await run(config, threads(2))).levels).toEqual(levels);
  });

  test("drops levels with an unfair spot, though they are the fittest", async () => {
    const config = { population: 30, ranges: { trap: 50 }, fitness: { weights: { trap: 1 } } };
    expect(Math.max(...valuesOf(await run(config), "trap"))).toBeGreaterThan(45);
    const result = await run({ ...config, delivery: { playtest: true, among: 1 } });
    expect(result.levels).toHaveLength(10);
    expect(Math.max(...valuesOf(result, "trap"))).toBeLessThanOrEqual(50 * fairLimit(0.5, 1));
    expect(result.warnings).toEqual([]);
  });

  test("drops levels that need fast hands", async () => {
    const config = { ranges: { speed: 1 } };
    expect(valuesOf(await run(config), "speed")).toContain(1);
    expect(valuesOf(await run({ ...config, delivery }), "speed")).toEqual(new Array(10).fill(0));
  });

  test("makes up the number with the least unfair, and says so", async () => {
    const result = await run({ levels: 3, ranges: { leastTrap: 40, trap: 50 }, delivery });
    expect(Math.max(...valuesOf(result, "trap"))).toBeLessThan(45);
    expect(result.warnings).toEqual([
      expect.stringMatching(/^Too few levels passed .* in levels 1, 2, 3\.$/),
    ]);
  });

  test("allows a deadlier spot in a level that is meant to be hard, or is long", async () => {
    const warningsOf = async (difficulty, size) =>
      (
        await run({
          size,
          ranges: { leastTrap: 35, trap: 35 },
          fitness: { name: "asking", difficulty },
          delivery,
        })
      ).warnings;
    expect(await warningsOf(0.5, "16x1")).toHaveLength(1);
    expect(await warningsOf(1, "16x1")).toEqual([]);
    expect(await warningsOf(0.5, "160x1")).toEqual([]);
  });

  test("prefers the difficulty that the fitness asks for", async () => {
    const [easy, hard] = await Promise.all(
      [0, 1].map(async (difficulty) =>
        difficultiesOf(await run({ fitness: { name: "asking", difficulty }, delivery })),
      ),
    );
    // Of the 16 auditioned, each takes its own end's ten.
    expect(Math.max(...easy)).toBeLessThan(Math.max(...hard));
    expect(Math.min(...easy)).toBeLessThan(Math.min(...hard));
  });

  test("names a playtest that hangs, or whose result is out of range", async () => {
    const endless = run({ encoding: "endless-cliffs", levels: 1, hangSeconds: 0.5, delivery }, threads(2));
    await expect(endless).rejects.toThrow(
      'referee of "endless-cliffs" of the plug-in "cliffs" did not return',
    );
    await expect(run({ encoding: "wild-cliffs", delivery })).rejects.toThrow(/"wild-cliffs".* from 0 to 1/);
  });
});

test("delivery.mix delivers every kind in turn, even one with the worst fitness", async () => {
  const config = { levels: 8, fitness: { weights: { kind: 1 } } };
  expect(new Set(valuesOf(await run(config), "kind"))).toEqual(new Set([3]));
  expect(valuesOf(await run({ ...config, delivery: { mix: "kind" } }), "kind")).toEqual([
    3, 3, 2, 2, 1, 1, 0, 0,
  ]);
});

describe("a campaign", () => {
  test("rises at every step over the whole range, in changing kinds, though fitness favours one end", async () => {
    const result = await run({
      campaign: 8,
      fitness: { weights: { stage: 0.001 } },
      delivery: { mix: "kind" },
    });
    const [steps, kinds] = [difficultiesOf(result), valuesOf(result, "kind")];
    expect(steps).toHaveLength(8);
    expect(steps.slice(1).filter((step, before) => step <= steps[before])).toEqual([]);
    expect(kinds.slice(1).filter((kind, before) => kind === kinds[before])).toEqual([]);
    expect(steps[7] - steps[0]).toBeGreaterThan(0.7);
    expect(result.warnings).toEqual([]);
  });

  test("says where it does not rise, but not that a kind that was fixed stays", async () => {
    const { warnings } = await run({
      campaign: 3,
      ranges: { height: 0, kind: 0 },
      delivery: { mix: "kind" },
    });
    expect(warnings).toEqual(["The campaign's difficulty does not rise at levels 2, 3."]);
  });

  const contender = (difficulty, mix) => ({ playtest: { difficulty }, mix });

  test("takes even steps", () => {
    const picked = pickCampaign(
      [0.9, 0.1, 0.15, 0.2, 0.48, 0.85].map((one) => contender(one)),
      3,
    );
    expect(picked).toEqual([0.1, 0.48, 0.9].map((one) => contender(one)));
  });

  test("has as few faults as any choice of its candidates has", () => {
    const faultsOf = (levels) => {
      const { ties, repeats } = faultsOfCampaign(levels);
      return 100 * ties.length + repeats.length;
    };
    const choices = ([first, ...rest], count) => {
      if (count === 0) return [[]];
      return first
        ? [...choices(rest, count - 1).map((tail) => [first, ...tail]), ...choices(rest, count)]
        : [];
    };
    const any = fc.tuple(fc.nat(6), fc.nat(2)).map(([sixths, mix]) => contender(sixths / 6, mix));
    fc.assert(
      fc.property(
        fc.array(any, { minLength: 5, maxLength: 9 }),
        fc.integer({ min: 2, max: 5 }),
        (levels, count) => {
          const sorted = levels.toSorted((one, other) => one.playtest.difficulty - other.playtest.difficulty);
          const picked = pickCampaign(levels, count);
          expect(new Set(picked).size).toBe(count);
          expect(faultsOf(picked)).toBe(Math.min(...choices(sorted, count).map(faultsOf)));
        },
      ),
    );
  });
});

test.each([
  [{ preset: "bits", campaign: 5 }, 'campaign is 5, but the domain "lamps" has no playtest'],
  [{ preset: "bits", delivery }, 'delivery.playtest is true, but the domain "lamps" has no playtest'],
  [{ encoding: "stageless-cliffs", campaign: 5 }, 'the encoding "stageless-cliffs" has no metric "stage"'],
  [{ delivery: { mix: "kin" } }, /^delivery.mix is "kin", but there is no such cliffs metric.*"kind"/],
])("%j is refused", (config, message) => {
  expect(() => resolveConfig(registry, { preset: "cliffs", ...config })).toThrow(message);
});
