import { renameSync, rmSync, writeFileSync } from "node:fs";
import { writing } from "./file-error.js";

/** Whatever happens meanwhile, the path holds either the old content or the whole new one. */
export function replaceFile(path: string, content: string | Uint8Array): void {
  const draft = `${path}.tmp`;
  writing(path, () => {
    try {
      writeFileSync(draft, content);
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}
