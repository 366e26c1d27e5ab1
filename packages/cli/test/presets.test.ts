import { createHash } from "node:crypto";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { contentsOf, evolevel } from "./support.js";

const USUAL_BUDGET = "--population 61 --generations 20";
const BUDGETS = {
  "maze-chromatic": "--population 61 --generations 400",
  "maze-longest": "--size 12x12 --generations 3",
};

const { presets } = (await evolevel(".", "list --json")).json();

test.each([
  ["maze-direct", 'algorithm={name="fi-2pop"}'],
  ["maze-direct", 'algorithm={name="map-elites",x="culDeSacCount",xMax=100,y="plains",yMax=900}'],
])("%s runs under %s, with the same bytes on 1 and 3 workers", async (preset, setting) => {
  const cwd = scratchFolder();
  for (const workers of [1, 3]) {
    const args = `run ${preset} --set ${setting} --set initialisers.0.rate=0.4 --seed 1 --generations 60`;
    expect((await evolevel(cwd, `${args} --workers ${workers} --out ${workers}`)).code).toBe(0);
  }
  expect(contentsOf(join(cwd, "3"))).toEqual(contentsOf(join(cwd, "1")));
  expect((await evolevel(cwd, "verify 1/levels/01.txt 1/levels/10.txt")).code).toBe(0);
});

test.each(presets.map(({ name }) => name))(
  "%s improves, with the same bytes on any number of workers",
  async (name) => {
    const cwd = scratchFolder();
    const folders = [];
    for (const workers of name.endsWith("-classic") ? [1, 2, 7] : [1, 3]) {
      const args = `run ${name} --seed 3 ${BUDGETS[name] ?? USUAL_BUDGET} --workers ${workers} --out ${workers}`;
      expect((await evolevel(cwd, args)).code).toBe(0);
      folders.push(contentsOf(join(cwd, String(workers))));
    }
    for (const other of folders.slice(1)) expect(other).toEqual(folders[0]);

    const [first, ...later] = folders[0]["stats.csv"]
      .trimEnd()
      .split("\n")
      .slice(1)
      .map((row) => Number(row.split(",")[2]));
    expect(Math.max(...later)).toBeGreaterThan(first);

    // Users keep seeds, so what a seed gives may change only on purpose.
    const pinned = Object.entries(folders[0])
      .filter(([file]) => /\.(txt|csv)$/.test(file))
      .map(([, text]) => text);
    expect(createHash("sha256").update(pinned.join()).digest("hex").slice(0, 16)).toMatchSnapshot();
  },
);
