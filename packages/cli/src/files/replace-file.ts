import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { writing } from "./file-error.js";

/** Whatever happens meanwhile, the path holds either the old content or the whole new one. */
export function replaceFile(path: string, content: string | Uint8Array): void {
  const draft = `${path}.tmp`;
  writing(path, () => {
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(draft, content);
      renameSync(draft, path);
    } finally {
      if (existsSync(draft)) rmSync(draft);
    }
  });
}
