// Bundles all packages as one, for an install from a git URL, where `@evolevel/*` cannot be resolved.
import { readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";

// Beside the command line's own build, so that both find the template at the same relative path.
const outdir = "packages/cli/standalone";
const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

rmSync(outdir, { recursive: true, force: true });
await build({
  entryPoints: [
    "packages/cli/bin/evolevel.js",
    "packages/cli/dist/built-in-plugins.js",
    "packages/cli/dist/picture-worker.js",
    ...["index", "browser", "worker", "testing", "text-grid", "tiled"].map(
      (name) => `packages/core/dist/${name}.js`,
    ),
  ],
  entryNames: "[name]",
  outdir,
  bundle: true,
  splitting: true,
  external: Object.keys(dependencies),
  format: "esm",
  platform: "node",
  target: "node20",
  logLevel: "warning",
});
