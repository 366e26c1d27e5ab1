// Usage: node examples/phaser/build.js MAP.tmj [FILE.html]
// Writes the game as one page, with the map and its picture inside, so that it needs no server.
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { buildSync } from "esbuild";

const [mapFile, page = "phaser.html"] = process.argv.slice(2);
if (!/\.(tmj|json)$/i.test(mapFile ?? "")) {
  console.error("Name a map from `evolevel convert --to tiled`, as in: node examples/phaser/build.js 01.tmj");
  process.exit(2);
}

/** @type {{ tilesets: { image: string }[] }} */
const map = JSON.parse(readFileSync(mapFile, "utf8"));
const [{ image }] = map.tilesets;
const picture = `data:image/png;base64,${readFileSync(resolve(dirname(mapFile), image), "base64")}`;

const [{ text: script }] = buildSync({
  entryPoints: [fileURLToPath(new URL("game.ts", import.meta.url))],
  bundle: true,
  write: false,
  define: { MAP: JSON.stringify(map), PICTURE: JSON.stringify(picture) },
}).outputFiles;

writeFileSync(
  page,
  `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>An evolved level in Phaser</title>
<body style="font-family: sans-serif; max-width: 960px; margin: auto">
<h1><output></output></h1>
<div id="game"></div>
<p>Arrows move, Shift runs and Space jumps.</p>
<script>${script}</script>
</html>
`,
);
console.log(`Open ${pathToFileURL(page)}`);
