import { existsSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { writing } from "./files/file-error.js";
import { replaceFile } from "./files/replace-file.js";

const TEMPLATE_FILES = ["README.md", "src/index.ts", "test/encoding.test.js"];
const PLACEHOLDER = "my-encoding";

const TSCONFIG = {
  compilerOptions: {
    target: "es2023",
    module: "nodenext",
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
  },
  include: ["src"],
};

function packageHolding(file: string): string {
  const folder = dirname(file);
  return existsSync(join(folder, "package.json")) ? folder : packageHolding(folder);
}

/** The folders of the running evolevel's packages. After an install from git, they are all one package. */
function installedPackages(): Record<string, string> {
  const cli = packageHolding(fileURLToPath(import.meta.url));
  const { dependencies } = JSON.parse(readFileSync(join(cli, "package.json"), "utf8"));
  const core =
    "@evolevel/core" in dependencies
      ? packageHolding(createRequire(import.meta.url).resolve("@evolevel/core"))
      : cli;
  return { "@evolevel/cli": cli, "@evolevel/core": core };
}

/** Writes an encoding package. evolevel is on no registry, so the package gets links to this installation. */
export function scaffold(folder: string, name: string): void {
  const links = Object.entries(installedPackages());
  const manifest = {
    name,
    version: "0.1.0",
    description: "An encoding for evolevel",
    type: "module",
    exports: "./src/index.ts",
    files: ["src"],
    scripts: { test: "node --test" },
    devDependencies: Object.fromEntries(
      links.map(([linked, path]) => [linked, `file:${relative(folder, path).replaceAll(sep, "/")}`]),
    ),
  };
  replaceFile(join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
  replaceFile(join(folder, "tsconfig.json"), `${JSON.stringify(TSCONFIG, null, 2)}\n`);
  replaceFile(join(folder, ".gitignore"), "node_modules/\nruns/\n");
  for (const file of TEMPLATE_FILES) {
    const text = readFileSync(new URL(`../template/${file}`, import.meta.url), "utf8");
    replaceFile(join(folder, file), text.replaceAll(PLACEHOLDER, name));
  }
  for (const [linked, path] of links) {
    const link = resolve(folder, "node_modules", linked);
    writing(link, () => {
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(path, link, "junction");
    });
  }
}
