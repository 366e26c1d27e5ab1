// Bundles the script and the styles that every page carries inside it, as text for the package to import.
import { build } from "esbuild";

await build({
  entryPoints: { page: "src/page/main.ts", styles: "src/page/styles.css" },
  outdir: "build",
  outExtension: { ".js": ".txt", ".css": ".txt" },
  banner: { js: "/* Includes uPlot, copyright Leon Sorokin, under the MIT licence. */" },
  bundle: true,
  minify: true,
  target: "es2022",
  logLevel: "warning",
});
