import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { referencePath } from "../../../test/support/reference-data.js";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { call } from "./in-process.js";
import { contentsOf } from "./support.js";

const QUICK = "--seed 1 --population 60 --generations 60 --levels 3 --size 120x16 --json";

async function meanMetrics(cwd, args) {
  const { levels } = (await call(cwd, `run ${args} ${QUICK}`)).json();
  const measured = (await call(cwd, ["measure", "--json", ...levels])).json().map(({ metrics }) => metrics);
  return (name) => measured.reduce((sum, metrics) => sum + metrics[name], 0) / measured.length;
}

test("the default run delivers ten levels whose stored keys win, and that resemble designed ones", async (context) => {
  const cwd = scratchFolder();
  const { json, stderr } = await call(cwd, "run --seed 1 --json");
  expect([json().levels.length, stderr.includes("warning")]).toEqual([10, false]);
  expect((await call(cwd, ["verify", "--replay", ...json().levels])).code).toBe(0);

  const measured = (await call(cwd, ["measure", "--json", ...json().levels])).json();
  expect(new Set(measured.map(({ metrics }) => metrics.levelKind)).size).toBe(4);
  expect(measured.map(({ format }) => format)).toEqual(new Array(10).fill("course"));

  const tool = referencePath(context, "tools/likeness.mjs");
  const likeness = JSON.parse(execFileSync(process.execPath, [tool, ...json().levels], { cwd }));
  expect(likeness.divergence).toBeLessThanOrEqual(0.39);
  expect(likeness.familiar).toBeGreaterThanOrEqual(0.9);
  expect(likeness.spread).toBeGreaterThanOrEqual(0.78);
  expect(likeness.closestPair).toBeGreaterThanOrEqual(0.7);
});

test.each([
  ["difficulty", 0.1, 0.9, "challenge"],
  ["gaps", 0.5, 2, "gapDensity"],
  ["enemies", 0.5, 2, "enemyDensity"],
  ["coins", 0.5, 3, "coinDensity"],
])("more %s gives at least twice as much", async (key, low, high, metric) => {
  const cwd = scratchFolder();
  const [less, more] = await Promise.all(
    [low, high].map((wish) => meanMetrics(cwd, `--set fitness.${key}=${wish} --out ${wish}`)),
  );
  expect(more(metric)).toBeGreaterThan(2 * less(metric));
});

test.each(["ground", "treetops", "cave", "castle"].map((kind, place) => [kind, place]))(
  "encoding.kind=%s gives only that kind",
  async (kind, place) => {
    const mean = await meanMetrics(
      scratchFolder(),
      `--set encoding.kind=${kind} --set delivery.playtest=false`,
    );
    expect(mean("levelKind")).toBe(place);
  },
);

test("with no gaps wanted, no level is treetops", async () => {
  const mean = await meanMetrics(scratchFolder(), "--set fitness.gaps=0 --set delivery.playtest=false");
  expect(mean("leapDensity")).toBeLessThan(1);
});

test("the keys of the first release's default preset can still be set", async () => {
  const keys = [
    "initialisers.0.fewest=15",
    "initialisers.random.most=30",
    "initialisers.0.kinds.pit=5",
    "mutations.0.kinds.ledge=1",
    "mutations.echo.farthest=9",
    "algorithm.infeasibleShare=0.2",
    "encoding.capacity=99",
  ];
  for (const key of keys) {
    const { code, json } = await call(".", `show platformer --json --set ${key}`);
    expect([key, code, json().initialisers.length]).toEqual([key, 0, 1]);
  }
});

test("a campaign rises at every step, and its neighbours are of different kinds", async () => {
  const cwd = scratchFolder();
  const { levels } = (
    await call(cwd, "run --campaign 6 --seed 1 --population 120 --generations 60 --json")
  ).json();
  const rises = (await call(cwd, ["playtest", "--json", ...levels]))
    .json()
    .map(({ difficulty }) => difficulty);
  const kinds = (await call(cwd, ["measure", "--json", ...levels]))
    .json()
    .map(({ metrics }) => metrics.levelKind);
  expect(rises).toHaveLength(6);
  expect(
    rises.slice(1).filter((next, place) => next <= rises[place] || kinds[place + 1] === kinds[place]),
  ).toEqual([]);
});

test("--like follows each example, and config.toml repeats the run without the file", async () => {
  const cwd = scratchFolder();
  const example = (...rows) =>
    `${[...new Array(16 - rows.length).fill("-"), ...rows].map((row) => row.repeat(60).slice(0, 60)).join("\n")}\n`;
  writeFileSync(join(cwd, "pipes.txt"), example("----T-", "----|-", "----|-", "X"));
  writeFileSync(join(cwd, "bricks.txt"), example("---BBBBB", "-", "-", "-", "X"));
  const pipes = await meanMetrics(cwd, "--like pipes.txt --out a");
  const bricks = await meanMetrics(cwd, "--like bricks.txt --out b");
  expect(pipes("pipeDensity")).toBeGreaterThan(5 + bricks("pipeDensity"));
  expect(bricks("brickDensity")).toBeGreaterThan(20 + pipes("brickDensity"));

  writeFileSync(join(cwd, "pipes.txt"), readFileSync(join(cwd, "bricks.txt")));
  await call(cwd, "run a/config.toml --out c");
  expect(contentsOf(join(cwd, "c"))).toEqual(contentsOf(join(cwd, "a")));
});
