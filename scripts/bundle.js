// Bundles the package in the current folder into dist/. The arguments are its entry points.
import { readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";

/** These are a hundred small modules, which took a third of the command line's start to find and load. */
const BUNDLED = ["zod", "fast-xml-parser", "fflate", "fzstd", "jsonc-parser"];

const { dependencies = {} } = JSON.parse(readFileSync("package.json", "utf8"));

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: process.argv.slice(2),
  entryNames: "[name]",
  outdir: "dist",
  bundle: true,
  splitting: true,
  external: ["node:*", ...Object.keys(dependencies).filter((name) => !BUNDLED.includes(name))],
  mainFields: ["module", "main"],
  format: "esm",
  platform: "neutral",
  target: "node20",
  loader: { ".wasm": "binary", ".txt": "text" },
  sourcemap: true,
  logLevel: "warning",
});
