// Run folders as released versions wrote them. Never change these fixtures: add one for each new format.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseConfig, registryOf, startRun } from "@evolevel/core";
import de from "@evolevel/encoding-de";
import platformer from "@evolevel/platformer";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { call } from "./in-process.js";
import { contentsOf, fixture } from "./support.js";

const STORED = fixture("cli/test/fixtures/stored");

/** Made with the design fitness of their day, so no unbroken run of today passes through them. */
const RESCORED = ["format-1-platformer", "format-1-platformer-large-demes"];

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

test.each(readdirSync(STORED).filter((name) => !RESCORED.includes(name)))(
  "%s resumes, to the bytes of an unbroken run",
  async (name) => {
    expect(await resumed(name, 14)).toEqual(await unbroken(name, "--generations 14"));
  },
);

test.each(RESCORED)(
  "%s keeps its history, has sound scores, and goes on alike in one step or two",
  async (name) => {
    const results = (files) =>
      Object.entries(files).filter(([file]) => /^(levels|stats|checkpoint)/.test(file));
    const atOnce = await resumed(name, 14);
    expect(atOnce["stats.csv"]).toContain(readFileSync(join(STORED, name, "stats.csv"), "utf8"));
    expect(results(await resumed(name, 9, 14))).toEqual(results(atOnce));

    const file = join(scratchFolder(), "checkpoint.bin");
    cpSync(join(STORED, name, "checkpoint.bin"), file);
    const registry = registryOf(platformer, de);
    const config = parseConfig(readFileSync(join(STORED, name, "config.toml"), "utf8"));
    const stored = await startRun(registry, config, { checkpoint: { file } });
    const fresh = await startRun(registry, { ...config, algorithm: { name: "generational" } });
    await fresh.insert(stored.population());
    const scores = (run) =>
      run
        .population()
        .map(({ fitness }) => fitness)
        .sort();
    expect(scores(stored)).toEqual(scores(fresh));
  },
);
