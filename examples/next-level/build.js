// Usage: node examples/next-level/build.js FILE.html
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

/** @type {(name: string, define?: Record<string, string>) => string} */
const bundle = (name, define) =>
  buildSync({
    entryPoints: [fileURLToPath(new URL(name, import.meta.url))],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    define,
  }).outputFiles[0].text;

writeFileSync(
  process.argv[2] ?? "next-level.html",
  `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Next level</title>
<body style="font-family: sans-serif">
<h1><output>Evolving the first level…</output></h1>
<canvas width="960" height="256"></canvas>
<p>Arrows move, Shift runs and Space jumps. <label><input type="checkbox"> Let the solver play</label></p>
<script type="module">${bundle("game.ts", { WORKER_SOURCE: JSON.stringify(bundle("worker.ts")) })}</script>
</html>
`,
);
