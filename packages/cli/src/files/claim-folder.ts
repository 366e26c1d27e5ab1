import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@evolevel/core";
import { writing } from "./file-error.js";
import { isLockFile, lockFolder } from "./folder-lock.js";
import { isFolder } from "./path-kind.js";

/** The only files that a run or a comparison leaves if it is killed as it starts. */
const STARTUP_FILES = ["config.toml.tmp", "comparison.json.tmp"];

export function safeName(name: string): string {
  return name.replace(/[^\p{L}\p{N}_-]+/gu, "-");
}

/** Makes `runs/NAME-SEED`, with a number after it if that is taken. */
function makeUnusedFolder(name: string, seed: number): string {
  const stem = join("runs", `${safeName(name)}-${seed}`);
  for (let attempt = 1; ; attempt++) {
    const path = attempt === 1 ? stem : `${stem}-${attempt}`;
    if (writing(path, () => mkdirSync(path, { recursive: true }))) return path;
  }
}

/** Whether a run failed on its first population, as with a misspelt meter. Its stats.csv then has only a header. */
function failedAtStart(path: string): boolean {
  const stats = join(path, "stats.csv");
  return existsSync(stats) && /^generation,.*\n$/.test(readFileSync(stats, "utf8"));
}

/** Creates and locks the folder of a new run. Refuses a folder that holds anything worth keeping. */
export function claimFolder(wanted: string | undefined, name: string, seed: number): string {
  const path = wanted ?? makeUnusedFolder(name, seed);
  const refusal = new InputError(
    `${path} is in use already; give --out a new or empty folder, or resume the run in it.`,
  );
  if (existsSync(path) && !isFolder(path)) throw refusal;
  lockFolder(path);
  const spare = failedAtStart(path) ? [...STARTUP_FILES, "config.toml", "stats.csv"] : STARTUP_FILES;
  if (readdirSync(path).some((entry) => !isLockFile(entry) && !spare.includes(entry))) throw refusal;
  return path;
}
