import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { afterAll } from "vitest";
import { scratchFolder } from "./scratch-folder.js";

/** The path of an example plug-in as JavaScript, since every process would take a second to compile its TypeScript. */
export function compiledExample(name) {
  const outfile = join(scratchFolder(afterAll), `${name}.mjs`);
  const source = fileURLToPath(new URL(`../../examples/${name}/index.ts`, import.meta.url));
  buildSync({ entryPoints: [source], outfile, format: "esm" });
  return outfile;
}
