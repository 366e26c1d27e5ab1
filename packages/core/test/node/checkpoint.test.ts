import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { InputError, registryOf, startRun } from "@evolevel/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../test/support/scratch-folder.js";
import { ALGORITHMS, registry, run } from "../support.js";

async function saved(config = {}) {
  const file = join(scratchFolder(), "checkpoint");
  await run({ stop: { generations: 5 }, ...config }, { checkpoint: { file } });
  return {
    file,
    bytes: readFileSync(file),
    resume: (more = {}) => run({ ...config, ...more }, { checkpoint: { file }, workers: 2 }),
  };
}

test.each(
  Object.keys(ALGORITHMS).flatMap((name) => [
    [name, 1],
    [name, 3],
  ]),
)("%s on %i islands goes on as if it had never stopped", async (name, islands) => {
  const config = { algorithm: ALGORITHMS[name], islands, migration: { every: 3 } };
  const { history, ...unbroken } = await run(config);
  expect(await (await saved(config)).resume()).toEqual({ ...unbroken, history: history.slice(6) });
});

test("a run that fails in a migration is saved before it, and goes on with it", async () => {
  const fault = join(scratchFolder(), "fault");
  const checkpoint = { file: `${fault}.checkpoint` };
  const config = { algorithm: { name: "remembering", fault }, islands: 3, migration: { every: 3 } };
  const { history, ...unbroken } = await run(config);
  writeFileSync(fault, "");
  await expect(run(config, { checkpoint })).rejects.toThrow(
    '"remembering" of the plug-in "open" failed: no migrants',
  );
  rmSync(fault);
  expect(await run(config, { checkpoint })).toEqual({ ...unbroken, history: history.slice(4) });
});

test("a checkpoint with any byte changed, or cut anywhere, is refused by name", async () => {
  const { file, bytes, resume } = await saved();
  const damages = fc.tuple(fc.oneof(fc.nat(40), fc.nat(bytes.length - 1)), fc.nat(255));
  await fc.assert(
    fc.asyncProperty(damages, async ([at, flip]) => {
      writeFileSync(file, flip < 80 ? bytes.subarray(0, at) : bytes.with(at, bytes[at] ^ flip));
      const refusal = await resume().catch((error) => error);
      expect(refusal).toBeInstanceOf(InputError);
      expect(refusal.message).toMatch(new RegExp(`^The checkpoint ${file} is (cut short|corrupt)`));
    }),
    { numRuns: 40 },
  );
});

test.each([
  [{ population: 32 }, "was made with another value of population; set that back, or start a new run."],
  [{ seed: 2 }, "was made with another value of seed; set that back, or start a new run."],
  [{ stop: { generations: 4 } }, "is at generation 5, so the run cannot end at 4."],
])("a checkpoint is not used for %j", async (change, message) => {
  await expect((await saved()).resume(change)).rejects.toThrow(message);
});

test("a checkpoint that cannot be written leaves the last one whole", async () => {
  const { file, bytes, resume } = await saved();
  mkdirSync(`${file}.tmp`);
  await expect(resume()).rejects.toThrow(
    /^Cannot write .*checkpoint: .*; any earlier checkpoint is whole\.$/,
  );
  expect(readFileSync(file)).toEqual(bytes);
});

test.each(Object.keys(ALGORITHMS))(
  "%s is scored again when its meter has changed since the checkpoint",
  async (name) => {
    const config = {
      preset: "bits",
      seed: 1,
      algorithm: ALGORITHMS[name],
      islands: 2,
      stop: { generations: 5 },
    };
    const { file } = await saved(config);
    const [[domainName, domain]] = registry.domains;
    const halved = (...made) => {
      const meter = domain.createMeter(...made);
      return (level, metrics) => {
        meter(level, metrics);
        metrics.lit /= 2;
      };
    };
    const changed = registryOf(
      ...registry.plugins.map((plugin) =>
        plugin.domains?.[domainName]
          ? { ...plugin, domains: { ...plugin.domains, [domainName]: { ...domain, createMeter: halved } } }
          : plugin,
      ),
    );
    const resumed = await startRun(changed, config, { checkpoint: { file } });
    const halfLit = ({ level }) => level.tiles.filter(Boolean).length / 2;
    const population = resumed.population();
    expect(population.map(({ fitness }) => fitness)).toEqual(population.map(halfLit));
    const { bestFitness, levels, warnings, map } = await resumed.finish();
    expect(bestFitness).toBe(halfLit(levels[0]));
    expect(warnings).toContainEqual(expect.stringContaining("scored again"));
    // Halved values lie in the lower half of their axis.
    expect(Math.max(0, ...(map?.cells ?? []).map(({ cell }) => cell[0]))).toBeLessThanOrEqual(
      (map?.x.cells ?? 0) / 2,
    );
  },
);
