// Bundles the package in the current folder into dist/. The arguments are its entry points.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

/** These are a hundred small modules, which took a third of the command line's start to find and load. */
const BUNDLED = ["zod", "fast-xml-parser", "fflate", "fzstd", "jsonc-parser"];

/**
 * Gives an import that ends in `?script` the text of that module, bundled for a page.
 * @type {import("esbuild").Plugin}
 */
const artAsScript = {
  name: "art-as-script",
  setup(bundler) {
    bundler.onLoad({ filter: /./ }, async ({ path, suffix }) => {
      if (suffix !== "?script") return undefined;
      const options = { bundle: true, minify: true, globalName: "evolevelArt", target: "es2022" };
      const { outputFiles } = await build({ ...options, entryPoints: [path], write: false });
      return { contents: outputFiles[0].text, loader: "text" };
    });
  },
};

const { dependencies = {}, sideEffects } = JSON.parse(readFileSync("package.json", "utf8"));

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
  plugins: [artAsScript],
  sourcemap: true,
  logLevel: "warning",
});

// esbuild imports some shared chunks only for their side effects. A package that has none need not load them.
for (const name of sideEffects === false ? readdirSync("dist") : []) {
  const text = readFileSync(`dist/${name}`, "utf8");
  if (name.endsWith(".js"))
    writeFileSync(`dist/${name}`, text.replace(/^import "\.\/chunk-\w+\.js";$/gm, ""));
}
