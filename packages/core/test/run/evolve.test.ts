import { InputError } from "@evolevel/core";
import { describe, expect, test } from "vitest";
import { ALGORITHMS, run } from "../support.js";

const NO_LIMIT = { generations: Number.POSITIVE_INFINITY };

test("a run improves, and delivers different levels with the best first", async () => {
  const { history, levels, bestFitness } = await run({});
  expect(history.map(({ generation }) => generation)).toEqual([...Array(13).keys()]);
  expect(bestFitness).toBeGreaterThan(history[0].best);
  expect(new Set(levels.map(({ text }) => text)).size).toBe(10);
  expect(levels[0].fitness).toBe(bestFitness);
  expect(levels.map(({ fitness }) => fitness)).toEqual(
    levels.map(({ text }) => text.split("*").length - 1).sort((a, b) => b - a),
  );
});

test.each([
  ["tournaments", {}],
  ["demes", { algorithm: { name: "generational", familiesPerLevel: 0.7 } }],
  ["FI-2POP", { algorithm: { name: "fi-2pop", familiesPerLevel: 0.3 }, selection: "roulette" }],
  ["MAP-Elites", { algorithm: { name: "map-elites", x: "lit", xMax: 64, y: "first", yCells: 2 } }],
  ["NSGA-II", { algorithm: ALGORITHMS["nsga-2"] }],
  ["an algorithm with a state", { algorithm: "remembering" }],
  ["one child a mating", { crossover: { name: "cut", children: 1 } }],
  [
    "nested selections",
    { selection: { name: "coin-flip", of: ["pairwise", { name: "mix", of: ["truncation", "rank"] }] } },
  ],
])("%s give the same result inline and on 1, 2 and 7 workers", async (_name, config) => {
  const one = await run({ population: 201, ...config });
  for (const workers of [1, 2, 7])
    expect(await run({ population: 201, ...config }, { workers })).toEqual(one);
});

test("another seed gives another run, and a drawn seed is reported", async () => {
  const drawn = await run({ seed: undefined });
  expect(drawn.history).not.toEqual((await run({})).history);
  expect(await run(drawn.config)).toEqual(drawn);
});

test("elites keep the best, and without them the best ever is still delivered", async () => {
  const drifting = {
    selection: "random",
    mutations: [{ name: "flip", count: 8 }],
    stop: { generations: 40 },
  };
  const bests = ({ history }) => history.map(({ best }) => best);
  const kept = bests(await run(drifting));
  expect(kept).toEqual(kept.toSorted((a, b) => a - b));

  const lost = await run({ ...drifting, algorithm: { name: "generational", elites: 0 } });
  expect(bests(lost).at(-1)).toBeLessThan(Math.max(...bests(lost)));
  expect(lost.levels[0].fitness).toBe(Math.max(...bests(lost)));
});

describe("a run stops", () => {
  test("at a number of evaluations", async () => {
    const { stoppedBy, history } = await run({ stop: { ...NO_LIMIT, evaluations: 200 } });
    expect(stoppedBy).toBe("evaluations");
    expect(history.slice(-2).map(({ evaluations }) => evaluations >= 200)).toEqual([false, true]);
  });

  test("at a target fitness", async () => {
    const { stoppedBy, history } = await run({ stop: { ...NO_LIMIT, fitness: 55 } });
    expect(stoppedBy).toBe("fitness");
    expect(history.slice(-2).map(({ best }) => best >= 55)).toEqual([false, true]);
  });

  test("when the best stagnates", async () => {
    const { stoppedBy, history, bestFitness } = await run({ stop: { ...NO_LIMIT, stagnation: 5 } });
    expect(stoppedBy).toBe("stagnation");
    expect(history.filter(({ best }) => best === bestFitness)).toHaveLength(6);
  });

  test("when it measures nothing new, which copies of a parent never are", async () => {
    const result = await run({ stop: NO_LIMIT, crossover: "none", mutations: [] });
    expect(result).toMatchObject({ stoppedBy: "idle", evaluations: 31, generations: 100 });
    expect(result.warnings).toEqual([expect.stringContaining("only 1 ")]);
  });

  test.each([0, 2])("at a time, on %i workers, with a config that repeats it", async (workers) => {
    const timed = await run({ stop: { ...NO_LIMIT, seconds: 0.1 } }, { workers });
    expect(timed.stoppedBy).toBe("seconds");
    expect(await run(timed.config)).toEqual({ ...timed, stoppedBy: "generations" });
  });

  test.each([0, 2])("on %i workers, at the very generation whose callback aborts it", async (workers) => {
    const controller = new AbortController();
    const onGeneration = ({ generation }) => generation === 3 && controller.abort();
    const result = await run({}, { signal: controller.signal, onGeneration, workers });
    expect(result).toMatchObject({ stoppedBy: "aborted", generations: 3 });
  });

  test.each([0, 2])("when aborted on %i workers, with its last finished generation", async (workers) => {
    const controller = new AbortController();
    const onGeneration = ({ generation }) => generation === 3 && setTimeout(() => controller.abort(), 2);
    const aborted = await run(
      { stop: NO_LIMIT, population: 5000 },
      { signal: controller.signal, onGeneration, workers, runAhead: true },
    );
    expect(aborted.stoppedBy).toBe("aborted");
    expect(await run(aborted.config)).toEqual({ ...aborted, stoppedBy: "generations" });
  });

  test("with the abort's reason if there is no generation yet", async () => {
    await expect(run({}, { signal: AbortSignal.abort(new Error("enough")) })).rejects.toThrow("enough");
  });
});

describe("a fitness that is not a finite number", () => {
  test.each([
    ["NaN", "tournament"],
    ["NaN", "roulette"],
    ["NaN", "random"],
    ["Infinity", "truncation"],
  ])("never wins: %s under %s", async (value, selection) => {
    const fitness = { name: "spoilt", with: value };
    const { levels, history, warnings } = await run({ fitness, selection, levels: 31 });
    expect(levels.length).toBeGreaterThan(0);
    expect(levels.filter(({ metrics }) => metrics.first === 1)).toEqual([]);
    expect(history.flatMap(Object.values).every(Number.isFinite)).toBe(true);
    expect(warnings[0]).toContain("not a finite number");
  });

  test("fails the run if no level has another", async () => {
    await expect(run({ fitness: { name: "hopeless" } })).rejects.toThrow("No level had a fitness");
  });
});

test("a population that cannot fit is refused with the memory that it needs", async () => {
  const refusal = await run({ population: 2_000_000_000, size: "1000x1000" }).catch((error) => error);
  expect(refusal).toBeInstanceOf(InputError);
  expect(refusal.message).toMatch(/needs 4,000,\d{3}(\.\d)? GB of memory, but [\d.,]+ GB is available/);
});
