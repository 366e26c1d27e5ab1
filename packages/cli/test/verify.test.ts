import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { call } from "./in-process.js";
import { evolevel } from "./support.js";

function folderOfLevels() {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "flat.txt"), "m--------v\nXXXXXXXXXX\n");
  writeFileSync(join(cwd, "pit.txt"), `m${"-".repeat(28)}v\nXX${"-".repeat(26)}XX\n`);
  writeFileSync(join(cwd, "maze.txt"), ".#\n..\n");
  return cwd;
}

test("verify exits with 0 when all are beaten, 1 when one is not, and 2 when one cannot be read", async () => {
  const cwd = folderOfLevels();
  const beaten = await call(cwd, "verify flat.txt maze.txt --json");
  expect(beaten.code).toBe(0);
  expect(beaten.json()).toMatchObject([
    { file: "flat.txt", verdict: "beaten" },
    { file: "maze.txt", verdict: "beaten", solution: "DR" },
  ]);
  const stdout = expect.stringMatching(/^pit\.txt +no route +got \d\d% of the way\nflat\.txt +beaten\n$/);
  expect(await call(cwd, "verify pit.txt flat.txt")).toMatchObject({ code: 1, stdout });
  expect(await evolevel(cwd, "verify pit.txt missing.txt flat.txt")).toMatchObject({ code: 2, stdout });
});

test("--replay trusts only a stored solution that wins", async () => {
  const cwd = folderOfLevels();
  const replayWith = (content) => {
    writeFileSync(join(cwd, "flat.solution.json"), content);
    return call(cwd, "verify --replay flat.txt");
  };
  expect((await replayWith('{ "version": 1, "solution": "RS40" }')).code).toBe(0);
  expect(await replayWith('{ "version": 1, "solution": "RS4" }')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("does not win"),
  });
  expect(await replayWith("RS40")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("flat.solution.json: It must be JSON"),
  });
});
