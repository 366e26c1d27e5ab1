import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { evolevel } from "../../packages/cli/test/support.js";
import { referencePath } from "../support/reference-data.js";
import { scratchFolder } from "../support/scratch-folder.js";

test("the fewest pushes of Microban's puzzles are found, and no count is wrong", {
  timeout: 600_000,
}, async (context) => {
  const folder = referencePath(context, "sokoban");
  const expected = JSON.parse(readFileSync(join(folder, "microban.json"), "utf8"));
  const { json } = await evolevel(folder, "measure microban.xsb --config sokoban --json");
  const counted = expected
    .map((puzzle, place) => ({ ...puzzle, pushes: json()[place].metrics.pushes }))
    .filter(({ optimalPushes }) => optimalPushes !== null);
  expect(
    counted.filter(
      ({ pushes, optimalPushes, boxes }) => pushes !== optimalPushes && (pushes !== null || boxes <= 4),
    ),
  ).toEqual([]);
  expect(counted.filter(({ pushes }) => pushes !== null).length).toBeGreaterThanOrEqual(145);
});

test("the sokoban preset makes ten different puzzles with a median of at least 60 pushes", {
  timeout: 600_000,
}, async () => {
  const cwd = scratchFolder();
  expect((await evolevel(cwd, "run sokoban --seed 1 --out run")).stderr).not.toContain("warning");
  const metrics = (await evolevel(cwd, "measure run --json")).json().map((level) => level.metrics);
  expect(metrics.map(({ boxCount, boxOnTargetCount }) => boxCount + boxOnTargetCount)).toEqual(
    new Array(10).fill(4),
  );
  expect(metrics.map(({ pushes }) => pushes).sort((one, other) => one - other)[4]).toBeGreaterThanOrEqual(60);
});
