// Bundles all packages as one, for an install from a git URL, where `@evolevel/*` cannot be resolved.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { build } from "esbuild";

// Beside the command line's own build, so that both find the template at the same relative path.
const outdir = "packages/cli/standalone";

/** @param {string} folder */
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
const { dependencies, exports } = manifestOf(".");
const packages = readdirSync("packages");

/**
 * The root's name for an export of a package: "./viewer", "./maze/rules", and "./browser" for the core's.
 * @param {string} name
 * @param {string} subpath
 */
const subpathInRoot = (name, subpath) =>
  ["core", "cli"].includes(name) ? subpath : `./${name}${subpath.slice(1)}`;

const exported = packages.flatMap((name) =>
  Object.entries(manifestOf(join("packages", name)).exports).map(([subpath, target]) => ({
    in: join("packages", name, target.default),
    out: basename(exports[subpathInRoot(name, subpath)].default, ".js"),
  })),
);

rmSync(outdir, { recursive: true, force: true });
await build({
  entryPoints: [
    ...exported,
    { in: "packages/cli/bin/evolevel.js", out: "evolevel" },
    { in: "packages/cli/dist/picture-worker.js", out: "picture-worker" },
    { in: "packages/core/dist/worker.js", out: "worker" },
  ],
  outdir,
  bundle: true,
  splitting: true,
  external: Object.keys(dependencies),
  format: "esm",
  platform: "node",
  target: "node20",
  logLevel: "warning",
});

// Types are copied, to import from the root by its own name.
for (const name of packages) {
  const folder = join("packages", name, "types");
  for (const file of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    if (!file.endsWith(".d.ts")) continue;
    const text = readFileSync(join(folder, file), "utf8").replace(
      /"@evolevel\/([\w-]+)([^"]*)"/g,
      (_whole, other, rest) => `"evolevel${subpathInRoot(other, `.${rest}`).slice(1)}"`,
    );
    const copy = join(outdir, "types", name, file);
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, text);
  }
}
