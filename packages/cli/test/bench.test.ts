import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { call } from "./in-process.js";
import { evolevel } from "./support.js";

const QUICK = "--repeats 1 --generations 2";

test("bench sweeps populations and workers, from a baseline of one", async () => {
  const cwd = scratchFolder();
  const result = (
    await call(
      cwd,
      `bench de-classic --workers 3 --size 40x12 --population 40,1,000 ${QUICK} --out chart.svg --json`,
    )
  ).json();
  const { rows, serialFraction, timeShares, projection, workerCost, runSeconds } = result;
  expect(rows.map(({ population, workers }) => [population, workers])).toEqual([
    [40, 1],
    [40, 3],
    [1000, 1],
    [1000, 3],
  ]);
  expect(rows[3].speedup).toBeCloseTo(rows[3].evaluationsPerSecond / rows[2].evaluationsPerSecond);
  expect(rows[3].efficiency).toBeCloseTo(rows[3].speedup / 3);
  expect([serialFraction > 0, serialFraction < 1]).toEqual([true, true]);
  const secondsOn = (cores) =>
    workerCost.ownSeconds +
    cores * workerCost.mainSeconds +
    runSeconds * (serialFraction + (1 - serialFraction) / cores);
  expect(projection.at(-1)).toEqual({ cores: 64, speedup: secondsOn(1) / secondsOn(64) });
  expect(Object.values(timeShares).reduce((sum, share) => sum + share)).toBeCloseTo(1);
  expect(readFileSync(join(cwd, "chart.svg"), "utf8")).toContain("projection, not measured");
});

test("a sequential algorithm is not projected to scale", async () => {
  const { stdout } = await evolevel(".", `bench maze-direct --workers 1 --population 40 ${QUICK}`);
  expect(stdout).toContain(
    "Projection from it, not measured: 1.0x on 8 cores, 1.0x on 16 cores, 1.0x on 64 cores",
  );
});

test("--peers races the plain loop, and names each peer that is not installed", async () => {
  const { json, stderr } = await evolevel(".", "bench --peers --workers 1 --repeats 1 --json", { PATH: "" });
  const [ours, loop] = json().peers;
  expect([ours.name, ours.ratio, loop.name]).toEqual(["evolevel, 1 worker", 1, "one JavaScript loop"]);
  expect(loop.ratio).toBeCloseTo(loop.individualsPerSecond / ours.individualsPerSecond);
  expect(stderr).toContain("GAlib cannot be built or run here");
});
