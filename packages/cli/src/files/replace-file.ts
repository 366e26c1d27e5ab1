import { existsSync, mkdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { InputError } from "@evolevel/core";
import { renameWhenFree } from "@evolevel/core/internal";
import { splitAddress } from "./collections.js";
import { writing } from "./file-error.js";
import { isFile } from "./path-kind.js";

/** Returns a function that throws for any path that leads to one of the sources. */
export function overwriteGuard(sources: readonly string[], what = "the level itself"): (out: string) => void {
  const taken = new Set(
    sources
      .map((source) => splitAddress(source).path)
      .filter(isFile)
      .map((source) => realpathSync(source)),
  );
  return (out) => {
    if (isFile(out) && taken.has(realpathSync(out)))
      throw new InputError(`--out gives ${out}, which would overwrite ${what}; name another place.`);
  };
}

/** Writes a file atomically: even after a crash, the path holds either the old content or all of the new. */
export function replaceFile(path: string, content: string | Uint8Array): void {
  const draft = `${path}.tmp`;
  writing(path, () => {
    // A device or a pipe, such as /dev/stdout, is written to and not replaced.
    if (existsSync(path) && !isFile(path)) return writeFileSync(path, content);
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(draft, content);
      renameWhenFree(draft, path);
    } finally {
      if (existsSync(draft)) rmSync(draft);
    }
  });
}
