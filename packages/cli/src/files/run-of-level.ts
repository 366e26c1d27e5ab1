import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { CONFIG_FILE } from "./run-folder.js";

/** A game's own project may have a `levels` folder and a config.toml too. */
function isRun(folder: string): boolean {
  const path = join(folder, CONFIG_FILE);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
  return (
    existsSync(join(folder, "stats.csv")) ||
    /^(\[encoding\]|(preset|encoding) *=)/m.test(readFileSync(path, "utf8"))
  );
}

/** The path of the config of the run that a level file belongs to, if the file is in a run folder. */
export function configBeside(file: string): string | undefined {
  const run = join(dirname(file), "..");
  return basename(resolve(dirname(file))) === "levels" && isRun(run) ? join(run, CONFIG_FILE) : undefined;
}
