import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { InputError } from "@evolevel/core";
import { writing } from "./file-error.js";

export function refuseToOverwrite(out: string, sources: readonly string[]): void {
  if (
    !existsSync(out) ||
    !statSync(out).isFile() ||
    !sources.some((source) => realpathSync(source) === realpathSync(out))
  )
    return;
  throw new InputError(`--out is ${out}, which would overwrite the level itself; name another file.`);
}

/** Whatever happens meanwhile, the path holds either the old content or the whole new one. */
export function replaceFile(path: string, content: string | Uint8Array): void {
  const draft = `${path}.tmp`;
  writing(path, () => {
    // A device or a pipe, such as /dev/stdout, is written to and not replaced.
    if (existsSync(path) && !statSync(path).isFile()) return writeFileSync(path, content);
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(draft, content);
      renameSync(draft, path);
    } finally {
      if (existsSync(draft)) rmSync(draft);
    }
  });
}
