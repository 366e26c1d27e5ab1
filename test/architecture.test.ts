import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

const GAMES = ["platformer", "maze", "tiles"];
const ENCODINGS = ["encoding-grid", "encoding-de"];
const FILES = ["formats", "maps"];

const MAY_IMPORT = {
  contract: [],
  formats: ["contract"],
  maps: ["contract", "formats"],
  toolkit: ["contract"],
  core: ["contract", ...FILES],
  platformer: ["contract", ...FILES, "toolkit"],
  "encoding-grid": ["contract", "platformer"],
  "encoding-de": ["contract", "platformer"],
  maze: ["contract", "formats", "toolkit"],
  tiles: ["contract", "formats", "toolkit"],
  viewer: ["contract", "core", "toolkit"],
  studio: ["contract", "core", "formats", "viewer"],
  cluster: ["core"],
  cli: ["core", ...FILES, ...GAMES, ...ENCODINGS, "viewer", "studio", "cluster"],
};

const manifestOf = (folder) => JSON.parse(readFileSync(join(ROOT, folder, "package.json"), "utf8"));

/** Each source file of a package, with all that it imports or exports from. */
function sourcesOf(name) {
  const folder = join(ROOT, "packages", name, "src");
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => {
      const found = readFileSync(join(folder, file), "utf8").matchAll(
        /^(?:import|export)( type)? [^;]*?from "([^"]+)"|\bimport\("([^"]+)"\)/gm,
      );
      const imports = Array.from(found, ([, type, specifier, dynamic]) => ({
        specifier: specifier ?? dynamic,
        isType: Boolean(type),
      }));
      return { path: join(folder, file), imports };
    });
}

/** The keys of a map of edges that can be reached from themselves. */
function onCycles(edges) {
  return [...edges.keys()].filter((start) => {
    const reached = new Set(edges.get(start));
    for (const node of reached) for (const next of edges.get(node) ?? []) reached.add(next);
    return reached.has(start);
  });
}

test("the table names every package", () => {
  expect(readdirSync(join(ROOT, "packages")).sort()).toEqual(Object.keys(MAY_IMPORT).sort());
});

test.each(Object.keys(MAY_IMPORT))(
  "%s imports only what the table allows, and never by a path out of its folder",
  (name) => {
    const ours = new Set();
    for (const { path, imports } of sourcesOf(name)) {
      for (const { specifier } of imports) {
        if (specifier.startsWith("@evolevel/")) ours.add(specifier.split("/")[1]);
        if (specifier.startsWith("."))
          expect(relative(join(ROOT, "packages", name), join(dirname(path), specifier))).not.toMatch(/^\.\./);
      }
    }
    expect([...ours].sort()).toEqual(MAY_IMPORT[name].toSorted());
  },
);

test.each(["core", "viewer", "studio"])("%s depends on no game, and names none", (name) => {
  const dependencies = Object.keys(manifestOf(join("packages", name)).dependencies);
  expect(dependencies.filter((one) => [...GAMES, ...ENCODINGS].includes(one.split("/")[1]))).toEqual([]);
  const naming = sourcesOf(name).filter(({ path }) =>
    /["'](platformer|maze|course)["']/.test(readFileSync(path, "utf8")),
  );
  expect(naming.map(({ path }) => path)).toEqual([]);
});

test("no package uses the viewer's released entry point, which has the built-in games' art", () => {
  const specifiers = Object.keys(MAY_IMPORT)
    .flatMap(sourcesOf)
    .flatMap(({ imports }) => imports.map(({ specifier }) => specifier));
  expect(specifiers).toContain("@evolevel/viewer/parts");
  expect(specifiers).not.toContain("@evolevel/viewer");
});

test("no file imports itself, however indirectly, but for types", () => {
  const edges = new Map(
    Object.keys(MAY_IMPORT)
      .flatMap(sourcesOf)
      .map(({ path, imports }) => [
        path,
        imports
          .filter(({ specifier, isType }) => !isType && specifier.startsWith("."))
          .map(({ specifier }) => join(dirname(path), specifier.replace(/\.js$/, ".ts"))),
      ]),
  );
  expect([...edges.values()].flat().length).toBeGreaterThan(300);
  expect(onCycles(edges)).toEqual([]);
});

/** Each relative import of a package, as the two files' paths under its source folder, split at the folders. */
function importsWithin(name) {
  const root = join(ROOT, "packages", name, "src");
  return sourcesOf(name).flatMap(({ path, imports }) =>
    imports
      .filter(({ specifier }) => specifier.startsWith("."))
      .map(({ specifier }) =>
        [path, join(dirname(path), specifier)].map((file) => relative(root, file).split(sep)),
      )
      .filter(([, to]) => to[0] !== ".."),
  );
}

/** The folders that lie on a cycle among the folders beside them, at any depth. */
function foldersInCycles(imports) {
  const edges = new Map();
  for (const [from, to] of imports) {
    const depth = from.findIndex((part, i) => part !== to[i]);
    if (depth === from.length - 1 || depth === to.length - 1) continue;
    const [one, other] = [from, to].map((parts) => parts.slice(0, depth + 1).join("/"));
    edges.set(one, [...(edges.get(one) ?? []), other]);
  }
  return onCycles(edges);
}

test("a cycle between folders is found, however deep they lie", () => {
  const imports = ["a/b/x a/c/y", "a/c/z a/b/w", "a/b/x d/y"].map((pair) =>
    pair.split(" ").map((path) => path.split("/")),
  );
  expect(foldersInCycles(imports)).toEqual(["a/b", "a/c"]);
});

test.each(Object.keys(MAY_IMPORT))("no cycle joins two folders of %s, type imports included", (name) => {
  expect(foldersInCycles(importsWithin(name))).toEqual([]);
});

/** From the bottom up. */
const LAYERS = [
  "text-grid.ts",
  "tiled.ts",
  "common",
  "standard",
  "setup",
  "search",
  "run",
  "browser.ts",
  "node",
  "index.ts",
  "internal.ts",
  "testing",
];

test("each layer of the core imports only those below it", () => {
  expect(readdirSync(join(ROOT, "packages", "core", "src")).sort()).toEqual(LAYERS.toSorted());
  const layerOf = ([top]) => LAYERS.indexOf(top.replace(/\.js$/, ".ts"));
  expect(importsWithin("core").filter(([from, to]) => layerOf(to) > layerOf(from))).toEqual([]);
});

test("no layer of the core below node imports Node or a library that needs it", () => {
  const libraries = sourcesOf("core")
    .filter(({ path }) => !/src.(node|testing)./.test(path))
    .flatMap(({ imports }) => imports.map(({ specifier }) => specifier))
    .filter((specifier) => !/^(\.|@evolevel)/.test(specifier));
  expect(new Set(libraries)).toEqual(new Set(["jsonc-parser", "smol-toml", "zod"]));
});

test("the root package, which a git install gets, has the libraries of all packages", () => {
  const libraries = Object.keys(MAY_IMPORT)
    .flatMap((name) => Object.entries(manifestOf(join("packages", name)).dependencies))
    .filter(([library]) => !library.startsWith("@evolevel/"));
  expect(manifestOf(".").dependencies).toEqual(Object.fromEntries(libraries));
});

test("the root package exports all that the packages do", () => {
  const subpaths = Object.keys(MAY_IMPORT).flatMap((name) =>
    Object.keys(manifestOf(join("packages", name)).exports).map((subpath) =>
      ["core", "cli"].includes(name) ? subpath : `./${name}${subpath.slice(1)}`,
    ),
  );
  expect(Object.keys(manifestOf(".").exports).sort()).toEqual(subpaths.sort());
});
