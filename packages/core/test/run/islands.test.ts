import { IslandWorker, resolveConfig } from "@evolevel/core";
import { afterAll, expect, test } from "vitest";
import { migrate } from "../../src/run/migration.js";
import { RunState } from "../../src/run/run-state.js";
import { createBreeder } from "../../src/search/breeder.js";
import { islandConfig } from "../../src/setup/parts/island-config.js";
import { ALGORITHMS, registry, run } from "../support.js";

const worker = new IslandWorker(registry, 2);
afterAll(() => worker.close());

/** The fitness on each island after one migrant has left each. */
function afterMigration(islands, topology, seed = 1) {
  const input = { preset: "bits", seed, islands: islands.length, population: islands.flat().length };
  const config = resolveConfig(registry, {
    ...input,
    algorithm: { elites: 0 },
    migration: { migrants: 1, topology },
  });
  const { parts, population, position } = new RunState(registry, config);
  for (const [place, { parents }] of population.islands.entries()) parents.fitness.set(islands[place]);
  migrate(createBreeder(parts), position);
  return population.islands.map(({ parents }) => [...parents.fitness]);
}

test("the population is shared out among the islands", () => {
  expect(
    [0, 1, 2].map((island) => islandConfig({ population: 20, levels: 10, islands: 3 }, island).population),
  ).toEqual([6, 7, 7]);
});

test("on a ring, each island's best replace the next one's worst", () => {
  const islands = [
    [1, 3, 2],
    [13, 11, 12],
    [22, 23, 21],
  ];
  expect(afterMigration(islands, "ring")).toEqual([
    [23, 3, 2],
    [13, 3, 12],
    [22, 23, 13],
  ]);
});

test("the random topology sends to another island, drawn from the seed", () => {
  const senders = [1, 2, 3, 4, 5, 6, 7, 8].map((seed) => {
    const islands = [0, 1, 2, 3].map((number) => [number, -1]);
    return afterMigration(islands, "random", seed)[0][1];
  });
  expect(new Set(senders)).toEqual(new Set([1, 2, 3]));
});

test("migration changes a run from the first meeting on", async () => {
  const histories = [];
  for (const migrants of [0, 2])
    histories.push((await run({ islands: 3, migration: { every: 5, migrants } })).history);
  expect(histories[0].slice(0, 6)).toEqual(histories[1].slice(0, 6));
  expect(histories[0][6]).not.toEqual(histories[1][6]);
});

test.each(Object.keys(ALGORITHMS))(
  "%s islands give the same inline, on 3 workers and through orders, and stop at a meeting",
  async (name) => {
    const stop = { generations: 100, evaluations: 900 };
    const config = {
      algorithm: ALGORITHMS[name],
      population: 50,
      islands: 3,
      migration: { every: 4, topology: "random" },
      stop,
    };
    const one = await run(config);
    expect([one.stoppedBy, one.generations % 4]).toEqual(["evaluations", 0]);
    expect(await run(config, { workers: 3 })).toEqual(one);
    expect(await run(config, { remote: (order) => worker.carryOut(order) })).toEqual(one);
  },
);

test("a worker loads no plug-in that a config names, and a damaged answer is refused", async () => {
  const remote = async (order) => {
    expect(Buffer.from(order).includes("evil.js")).toBe(false);
    const answer = await worker.carryOut(order);
    answer[answer.length - 40] ^= 1;
    return answer;
  };
  await expect(run({ islands: 2, plugins: ["./evil.js"] }, { remote })).rejects.toThrow(
    "An island from another machine is corrupt",
  );
});

test("islands that never migrate can still be stopped", async () => {
  const stop = { generations: Number.POSITIVE_INFINITY, evaluations: 100 };
  expect(await run({ islands: 2, migration: { every: 1_000_000 }, stop })).toMatchObject({
    stoppedBy: "evaluations",
    generations: 100,
  });
});

test("too many islands are refused", async () => {
  await expect(run({ islands: 16 })).rejects.toThrow(
    "islands is 16, but a population of 31 leaves each too few",
  );
});
