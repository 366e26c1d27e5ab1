// Bundles the studio's script, which serves the page and its workers, and its styles, as text for the package to import.
import { build } from "esbuild";

await build({
  entryPoints: { script: "src/main.ts", styles: "src/page/styles.css" },
  outdir: "build",
  outExtension: { ".js": ".txt", ".css": ".txt" },
  banner: {
    js: "/* Includes zod, fflate, fzstd, fast-xml-parser, jsonc-parser and fastest-levenshtein (MIT), and smol-toml (BSD-3-Clause). */",
  },
  bundle: true,
  minify: true,
  target: "es2023",
  logLevel: "warning",
});
