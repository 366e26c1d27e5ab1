import { createHash } from "node:crypto";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { call } from "./in-process.js";
import { contentsOf, expectTermsToAddUp } from "./support.js";

const USUAL_BUDGET = "--population 61 --generations 20";
// Each level that these deliver is playtested, which takes longer than their search.
const DESIGNED = ["platformer", "adventure", "platformer-map", "platformer-grid"];
const BUDGETS = {
  ...Object.fromEntries(DESIGNED.map((name) => [name, `${USUAL_BUDGET} --levels 4`])),
  "maze-chromatic": "--population 61 --generations 400",
  sokoban: "--generations 20 --levels 4",
  keys: "--population 30 --generations 8 --levels 4",
  "maze-longest": "--size 12x12 --generations 3",
};

const { presets } = (await call(".", "list --json")).json();

/** Runs inline and then on each number of workers, expects the same files of all, and returns them. */
async function filesOnAny(cwd, args, workerCounts) {
  expect((await call(cwd, `run ${args} --out inline`)).code).toBe(0);
  const files = contentsOf(join(cwd, "inline"));
  for (const workers of workerCounts) {
    expect((await call(cwd, `run ${args} --workers ${workers} --out ${workers}`)).code).toBe(0);
    expect(contentsOf(join(cwd, String(workers)))).toEqual(files);
  }
  return files;
}

/** Users keep seeds, so what a seed gives may change only on purpose. */
function hashOf(files) {
  const pinned = Object.entries(files)
    .filter(([file]) => /\.(txt|csv)$/.test(file))
    .map(([, text]) => text);
  return createHash("sha256").update(pinned.join()).digest("hex").slice(0, 16);
}

test.each([
  ["maze-direct", 'algorithm={name="fi-2pop"}'],
  ["maze-direct", 'algorithm={name="map-elites",x="culDeSacCount",xMax=100,y="plains",yMax=900}'],
])("%s runs under %s, with the same bytes inline and on 3 workers", async (preset, setting) => {
  const cwd = scratchFolder();
  await filesOnAny(
    cwd,
    `${preset} --set ${setting} --set initialisers.0.rate=0.4 --seed 1 --generations 60`,
    [3],
  );
  expect((await call(cwd, "verify 3/levels/01.txt 3/levels/10.txt --workers 1")).code).toBe(0);
});

test.each(presets.map(({ name }) => name))(
  "%s improves, with the same bytes on any number of workers",
  async (name) => {
    const args = `${name} --seed 3 ${BUDGETS[name] ?? USUAL_BUDGET}`;
    const cwd = scratchFolder();
    const files = await filesOnAny(cwd, args, [1, 2, 7]);
    const [first, ...later] = files["stats.csv"]
      .trimEnd()
      .split("\n")
      .slice(1)
      .map((row) => Number(row.split(",")[2]));
    expect(Math.max(...later)).toBeGreaterThan(first);
    expect(hashOf(files)).toMatchSnapshot();
    await expectTermsToAddUp(call, cwd, "inline");
  },
);
