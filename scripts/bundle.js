// Bundles the package in the current folder into dist/. The arguments are its entry points.
import { rmSync } from "node:fs";
import { build } from "esbuild";

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: process.argv.slice(2),
  entryNames: "[name]",
  outdir: "dist",
  bundle: true,
  splitting: true,
  packages: "external",
  format: "esm",
  platform: "neutral",
  target: "node20",
  loader: { ".wasm": "binary", ".txt": "text" },
  sourcemap: true,
  logLevel: "warning",
});
