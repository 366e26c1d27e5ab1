import { existsSync, mkdirSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@evolevel/core";
import { writing } from "./file-error.js";
import { isLockFile, lockFolder } from "./folder-lock.js";

/** All that a run or a comparison leaves if it is killed as it begins. */
const FIRST_DRAFTS = ["config.toml.tmp", "comparison.json.tmp"];

/** Makes `runs/NAME-SEED`, with a number after it if that is taken. */
function makeUnusedFolder(name: string, seed: number): string {
  const stem = join("runs", `${name.replace(/[^\p{L}\p{N}_-]+/gu, "-")}-${seed}`);
  for (let attempt = 1; ; attempt++) {
    const path = attempt === 1 ? stem : `${stem}-${attempt}`;
    if (writing(path, () => mkdirSync(path, { recursive: true }))) return path;
  }
}

/** Whether a run failed in its first population, as with a misspelt meter. Its statistics then have no row. */
function isFalseStart(path: string): boolean {
  const stats = join(path, "stats.csv");
  return existsSync(stats) && /^generation,.*\n$/.test(readFileSync(stats, "utf8"));
}

/** Makes and locks the folder of a new run, and never takes another's. */
export function claimFolder(wanted: string | undefined, name: string, seed: number): string {
  const path = wanted ?? makeUnusedFolder(name, seed);
  const refusal = new InputError(
    `${path} is in use already; give --out a new or empty folder, or resume the run in it.`,
  );
  if (existsSync(path) && !statSync(path).isDirectory()) throw refusal;
  lockFolder(path);
  const spare = isFalseStart(path) ? [...FIRST_DRAFTS, "config.toml", "stats.csv"] : FIRST_DRAFTS;
  if (readdirSync(path).some((entry) => !isLockFile(entry) && !spare.includes(entry))) throw refusal;
  return path;
}
