// Keeping and starting through the whole engine, for every built-in encoding.

import fc from "fast-check";
import { expect, test } from "vitest";
import plugins from "../packages/cli/dist/built-in-plugins.js";
import {
  evolve,
  measureLevel,
  readLevel,
  registryOf,
  startRun,
  writeLevel,
} from "../packages/core/dist/browser.js";
import { Workbench } from "../packages/core/dist/testing.js";
import { anyGenome, anyRanges, changedTiles, keptBut, redone } from "./support/keeping.js";

const registry = registryOf(...plugins);
const PRESETS = {
  de: "platformer",
  grid: "platformer-grid",
  "maze-direct": "maze",
  "maze-chromatic": "maze-chromatic",
  "maze-positive": "maze-positive",
  "maze-negative": "maze-negative",
  "maze-automaton": "maze-automaton",
  tiles: "tiles",
  sokoban: "sokoban",
  keys: "keys",
};
const SIZES = { sokoban: [8, 8], keys: [25, 13] };

function smallRun(encoding) {
  const [width, height] = SIZES[encoding] ?? (encoding.startsWith("maze") ? [15, 11] : [40, 12]);
  const config = { preset: PRESETS[encoding], size: `${width}x${height}`, population: 12, levels: 1 };
  return { width, height, config: { ...config, seed: 1, stop: { generations: 2 } } };
}

async function someLevel(config) {
  const [{ level }] = (await startRun(registry, config)).population();
  return level;
}

test("the table names every encoding", () => {
  expect(Object.keys(PRESETS)).toEqual(registry.encodings.names);
});

test.each(Object.keys(PRESETS))(
  "%s changes no kept tile, for any ranges, and its seams are sound",
  async (name) => {
    const { width, height, config } = smallRun(name);
    const domain = registry.domainOf(name);
    const span = (side) =>
      fc.tuple(fc.nat(side - 1), fc.nat(side - 1)).map((ends) => ends.sort((a, b) => a - b));
    const ranges = fc.array(fc.tuple(span(width), fc.option(span(height), { freq: 2 })), {
      minLength: 1,
      maxLength: 3,
    });
    let changed = 0;
    await fc.assert(
      fc.asyncProperty(fc.nat(), ranges, async (seed, rectangles) => {
        const own = await someLevel({ ...config, seed });
        const redo = rectangles.map((spans) => spans.flatMap((ends) => ends?.join("..") ?? []).join());
        const isFree = (at) =>
          rectangles.some(([[left, right], rows]) => {
            const [x, y, [top, bottom]] = [at % width, Math.floor(at / width), rows ?? [0, height - 1]];
            return x >= left && x <= right && y >= top && y <= bottom;
          });
        const run = await startRun(registry, {
          ...config,
          seed: seed + 1,
          keep: writeLevel(domain, own).text,
          redo,
        });
        await run.step(2);
        for (const { level, infeasibility } of run.population()) {
          const differing = [...level.tiles.keys()].filter((at) => level.tiles[at] !== own.tiles[at]);
          expect(differing.filter((at) => !isFree(at))).toEqual([]);
          // `keys` has no seam repair, so a level whose player lies under kept tiles is infeasible instead.
          const { invariants = {} } = domain.forGame?.(level.game) ?? domain;
          for (const [law, holds] of Object.entries(invariants))
            expect(holds(level) || (name === "keys" && infeasibility > 0), law).toBe(true);
          changed += differing.length;
        }
      }),
      { numRuns: 25 },
    );
    expect(changed).toBeGreaterThan(0);
  },
);

test.each(["de", "grid"])(
  "redoing any ranges of any %s levels leaves the kept tiles unchanged and the level sound",
  (name) => {
    const domain = registry.domainOf(name);
    const bench = new Workbench(registry, name, { size: "40x12" });
    const level = anyGenome(bench, registry.encodings.get(name)).map((genome) => bench.decode(genome));
    fc.assert(
      fc.property(level, level, anyRanges(bench.shape), (own, generated, ranges) => {
        const kept = keptBut(own, ...ranges);
        const result = redone(domain, kept, generated);
        expect(changedTiles(kept, result)).toEqual([]);
        for (const [law, holds] of Object.entries(domain.invariants)) expect(holds(result), law).toBe(true);
      }),
      { numRuns: 200 },
    );
  },
);

test.each(["grid", "maze-direct", "maze-chromatic"])(
  "%s starts from a level exactly as it is",
  async (name) => {
    const { config } = smallRun(name);
    const own = await someLevel({ ...config, seed: 9 });
    const start = [writeLevel(registry.domainOf(name), own).text];
    expect((await someLevel({ ...config, start })).tiles).toEqual(own.tiles);
  },
);

test("a messy opening costs nothing, while the metrics delivered are the whole level's", async () => {
  const rows = [
    "-".repeat(16),
    "--?B-o--B?B-----",
    "----------------",
    "---BX----E------",
    "m-E-E-X-XXX-E---",
    "XXXXXXXXXXXXXXXX",
  ];
  const sky = new Array(10).fill("-".repeat(16));
  const keep = `${[...sky, ...rows].map((row) => row.padEnd(100, "-")).join("\n")}\n`;
  const config = {
    preset: "platformer",
    seed: 1,
    size: "100x16",
    population: 100,
    stop: { generations: 80 },
    levels: 1,
    keep,
    redo: ["16..99"],
  };
  const [{ fitness, metrics, attempt, text }] = (await evolve(registry, config)).levels;
  expect(attempt.verdict).toBe("beaten");
  expect(metrics).toMatchObject(measureLevel(registry.domainOf("de"), readLevel(registry, text).level));
  expect(metrics.clutter).toBeGreaterThan(7);
  const tidy = `${[...sky, ...sky.slice(6), "m", rows[5]].map((row) => row.padEnd(100, "-")).join("\n")}\n`;
  const [afterTidy] = (await evolve(registry, { ...config, keep: tidy })).levels;
  // Counted, that clutter would cost 16 or more.
  expect(Math.abs(fitness - afterTidy.fitness)).toBeLessThan(3);
});

test.each(["ground", "cave", "castle"])("what is made anew in a %s level is of its kind", async (kind) => {
  const config = { preset: "platformer", seed: 1, size: "100x16", population: 32, stop: { generations: 5 } };
  const [own] = (await evolve(registry, { ...config, levels: 1, encoding: { name: "de", kind } })).levels;
  const { levels } = await evolve(registry, { ...config, levels: 4, keep: own.text, redo: ["30..69"] });
  expect(levels.map(({ text }) => text.split("\n")[0])).toEqual(levels.map(() => own.text.split("\n")[0]));
  expect(levels).toHaveLength(4);
});
