import { join } from "node:path";
import { evolve, InputError, inlineExecutor, startRun } from "@evolevel/core";
import * as browser from "@evolevel/core/browser";
import { expect, test, vi } from "vitest";
import { scratchFolder } from "../../../../test/support/scratch-folder.js";
import bits from "../fixtures/bits.js";
import { ALGORITHMS, registry, run, threads } from "../support.js";

const start = (config, options) =>
  startRun(registry, { preset: "bits", seed: 1, ...config }, { executor: inlineExecutor(), ...options });
const ALL_LIT = new Uint8Array(64).fill(1);

test.each(Object.keys(ALGORITHMS))("%s, stepped in any strides, ends as evolve does", async (name) => {
  const config = { algorithm: ALGORITHMS[name], islands: 2, migration: { every: 3 } };
  const { history, ...whole } = await run(config);
  const stepped = await start(config, { executor: threads(2) });
  expect(await stepped.step()).toMatchObject(history[1]);
  expect(await stepped.step(7)).toMatchObject(history[8]);
  expect([stepped.generation, stepped.stopReason]).toEqual([8, undefined]);
  while (!stepped.stopReason) await stepped.step();
  expect(await stepped.finish()).toMatchObject(whole);
});

test("a run may be finished early or stepped past its stop, and its config still repeats it", async () => {
  for (const [generations, stoppedBy] of [
    [2, "finished"],
    [15, "generations"],
  ]) {
    const stepped = await start({});
    await stepped.step(generations);
    const { config, levels, ...result } = await stepped.finish();
    expect(result).toMatchObject({ generations, stoppedBy });
    expect(await run(config)).toMatchObject({ generations, levels });
  }
});

test("the population gives genomes, levels and scores, as copies", async () => {
  const stepped = await start({ algorithm: ALGORITHMS["nsga-2"], islands: 2 });
  const population = stepped.population();
  await stepped.step(3);
  expect(population.map(({ island }) => island)).toEqual([
    ...new Array(15).fill(0),
    ...new Array(16).fill(1),
  ]);
  for (const { genome, level, fitness, infeasibility, metrics } of population) {
    const lit = genome.reduce((sum, lamp) => sum + lamp);
    expect([level.tiles, fitness, metrics.lit, infeasibility]).toEqual([genome, lit, lit, genome[0]]);
  }
  expect(stepped.population().map(({ fitness }) => fitness)).not.toEqual(
    population.map(({ fitness }) => fitness),
  );
});

test.each([0, 2])(
  "on %i workers, an inserted genome replaces the worst, breeds and is saved",
  async (workers) => {
    const checkpoint = { file: join(scratchFolder(), "checkpoint") };
    const stepped = await start({}, { checkpoint, ...(workers && { executor: threads(workers) }) });
    const sorted = () =>
      stepped
        .population()
        .map(({ fitness }) => fitness)
        .sort((a, b) => a - b);
    const before = sorted();
    await stepped.insert([workers ? { genome: ALL_LIT } : ALL_LIT]);
    expect(sorted()).toEqual([...before.slice(1), 64]);
    expect(await stepped.finish()).toMatchObject({ bestFitness: 64, evaluations: 32, generations: 0 });
    expect((await run({}, { checkpoint })).history.at(-1).mean).toBeGreaterThan(60);
  },
);

test("an inserted level is encoded, and competes for its cell of a map", async () => {
  const stepped = await start({ encoding: "encodable", algorithm: ALGORITHMS["map-elites"] });
  const tiles = ALL_LIT.slice().fill(0, 0, 2);
  await stepped.insert([{ width: 16, height: 4, tiles }]);
  expect((await stepped.finish()).levels[0]).toMatchObject({ level: { tiles }, cell: [19, 17] });
});

test.each([
  [[new Uint8Array(3)], "A genome to insert has 3 bytes, but this run's have 64."],
  [[{ width: 16, height: 4, tiles: ALL_LIT }], 'The encoding "bits" cannot turn a level into a genome'],
  [new Array(32).fill(ALL_LIT), "32 individuals do not fit a population of 31."],
])("what does not fit is refused, and the run goes on (%#)", async (newcomers, message) => {
  const stepped = await start({});
  const refusal = await stepped.insert(newcomers).catch((error) => error);
  expect([refusal instanceof InputError, refusal.message]).toEqual([true, expect.stringContaining(message)]);
  expect((await stepped.step()).generation).toBe(1);
});

test("calls that overlap, or come after the end, are refused", async () => {
  const stepped = await start({});
  const first = stepped.step();
  expect(() => stepped.population()).toThrow("The run is busy");
  await expect(stepped.step()).rejects.toThrow("The run is busy");
  await first;
  await stepped.close();
  await expect(stepped.step()).rejects.toThrow("The run has ended.");
});

test("a preview gives what finishing would, and changes nothing", async () => {
  const [previewed, plain] = [await start(), await start()];
  await Promise.all([previewed.step(2), plain.step(2)]);
  const other = await start();
  await other.step(2);
  expect((await previewed.preview()).levels).toEqual((await other.finish()).levels);
  await Promise.all([previewed.step(2), plain.step(2)]);
  expect((await previewed.finish()).levels).toEqual((await plain.finish()).levels);
});

test("closing stops the call in hand, and saves the run", async () => {
  const checkpoint = { file: join(scratchFolder(), "checkpoint") };
  const config = { stop: { generations: Number.POSITIVE_INFINITY } };
  const first = await start(config, { checkpoint });
  await first.step(8);
  await first.close();
  const second = await start(config, { checkpoint, executor: threads(2) });
  expect(second.generation).toBe(8);
  const endless = expect(second.step(1e9)).rejects.toThrow("The run has ended.");
  await vi.waitUntil(() => second.generation > 8, { timeout: 60_000 });
  await Promise.all([second.close(), endless]);
  expect((await start(config, { checkpoint })).generation).toBe(second.generation);
});

test("plug-in objects run inline from either entry point, and threads refuse them", async () => {
  const [objects, config] = [browser.registryOf(bits), { preset: "bits", seed: 1 }];
  const { levels } = await run({}, { workers: 2 });
  expect((await browser.evolve(objects, config)).levels).toEqual(levels);
  expect((await evolve(objects, config)).levels).toEqual(levels);
  await expect(evolve(objects, config, { executor: threads(2) })).rejects.toThrow(
    "use loadPlugins, or run inline",
  );
});
