import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { NODE_FLAGS } from "../../../test/support/node-flags.js";

export const BIN = fileURLToPath(new URL("../bin/evolevel.js", import.meta.url));

export const fixture = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** Starts the command line in a folder. Arguments are a list, or a text to split at its spaces. */
export function start(cwd, args, env = {}) {
  const words = Array.isArray(args) ? args : args.split(" ");
  const child = spawn(process.execPath, [...NODE_FLAGS, BIN, ...words], {
    cwd,
    env: { ...process.env, ...env },
  });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  const finished = once(child, "close").then(([code]) => ({
    code,
    ...output,
    json: () => JSON.parse(output.stdout),
  }));
  return { child, output, finished };
}

export const evolevel = (cwd, args, env) => start(cwd, args, env).finished;

/** Every file under a folder, by its path there. */
export function contentsOf(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  return Object.fromEntries(files.sort().map((name) => [name, readFileSync(join(folder, name), "latin1")]));
}

/** Expects the terms in a run's report, and those that `measure` gives, to add up to the run's own fitnesses. */
export async function expectTermsToAddUp(call, cwd, run) {
  const { levels } = JSON.parse(
    /id="data">(.*?)</s.exec(readFileSync(join(cwd, run, "report.html"), "utf8"))[1],
  );
  const { stderr, json } = await call(cwd, `measure ${run} --fitness ${run} --json`);
  expect(stderr).toBe("");
  expect(levels.length).toBeGreaterThan(0);
  for (const [place, { fitness, terms }] of levels.entries()) {
    expect(terms.reduce((sum, { value }) => sum + value, 0)).toBeCloseTo(fitness, 9);
    expect(json()[place]).toMatchObject({ fitness, breakdown: terms });
    expect(Object.values(json()[place].terms)).toEqual(terms.map(({ value }) => value));
  }
  return json();
}
