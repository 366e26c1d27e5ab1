// Run folders as released versions wrote them. Never change these fixtures: add one for each new format.
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { contentsOf, evolevel, fixture } from "./support.js";

const STORED = fixture("cli/test/fixtures/stored");

test.each(readdirSync(STORED))("%s resumes, to the bytes of an unbroken run", async (name) => {
  const cwd = scratchFolder();
  cpSync(join(STORED, name), join(cwd, "resumed"), { recursive: true });
  const { code, stderr } = await evolevel(cwd, "resume resumed --generations 14");
  expect([code, stderr]).toEqual([0, expect.stringContaining("Going on from generation 6.")]);
  await evolevel(cwd, ["run", join(STORED, name, "config.toml"), "--generations", "14", "--out", "whole"]);
  expect(contentsOf(join(cwd, "resumed"))).toEqual(contentsOf(join(cwd, "whole")));
});
