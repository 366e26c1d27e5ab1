// Run folders as released versions wrote them. Never change these fixtures: add one for each new format.
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { call } from "./in-process.js";
import { contentsOf, fixture } from "./support.js";

const STORED = fixture("cli/test/fixtures/stored");

/** Made when FI-2POP gave demes under ten no infeasible child, so no unbroken run of its config passes through it. */
const SMALL_DEMES = "format-1-platformer";

async function resumed(name, ...totals) {
  const cwd = scratchFolder();
  cpSync(join(STORED, name), cwd, { recursive: true });
  for (const [index, total] of totals.entries()) {
    const { code, stderr } = await call(cwd, `resume . --generations ${total}`);
    expect([code, stderr]).toEqual([
      0,
      expect.stringContaining(`Going on from generation ${totals[index - 1] ?? 6}.`),
    ]);
  }
  return contentsOf(cwd);
}

async function unbroken(name, flags) {
  const cwd = scratchFolder();
  await call(cwd, ["run", join(STORED, name, "config.toml"), ...flags.split(" "), "--out", "whole"]);
  return contentsOf(join(cwd, "whole"));
}

test.each(readdirSync(STORED).filter((name) => name !== SMALL_DEMES))(
  "%s resumes, to the bytes of an unbroken run",
  async (name) => {
    expect(await resumed(name, 14)).toEqual(await unbroken(name, "--generations 14"));
  },
);

test(`${SMALL_DEMES} opens as a run without infeasible children, and goes on alike in one step or two`, async () => {
  const results = (files) => Object.entries(files).filter(([file]) => /^(levels|stats)/.test(file));
  const asStored = await unbroken(SMALL_DEMES, "--set algorithm.infeasibleShare=0");
  expect(results(await resumed(SMALL_DEMES, 6))).toEqual(results(asStored));
  const atOnce = await resumed(SMALL_DEMES, 14);
  expect(atOnce["stats.csv"]).toContain(asStored["stats.csv"]);
  expect(await resumed(SMALL_DEMES, 9, 14)).toEqual(atOnce);
});
