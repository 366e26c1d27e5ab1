// Where each converted level goes.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@evolevel/core";
import { stemOf } from "../files/collections.js";
import { isFolder } from "../files/path-kind.js";

/** For each file, the output path in `folder`: the same name with the new extension. */
export function targetsIn(folder: string, files: readonly string[], extension: string): Map<string, string> {
  if (existsSync(folder) && !isFolder(folder))
    throw new InputError(`--out is the file ${folder}, but must be a folder for several levels.`);
  const targets = new Map<string, string>();
  const sources = new Map<string, string>();
  for (const file of files) {
    const target = join(folder, stemOf(file) + extension);
    // Some file systems ignore case, so names that differ only in case would collide.
    const collision = sources.get(target.toLowerCase());
    if (collision !== undefined)
      throw new InputError(
        `${collision} and ${file} would both become ${target}; convert them to separate folders.`,
      );
    sources.set(target.toLowerCase(), file);
    targets.set(file, target);
  }
  return targets;
}
