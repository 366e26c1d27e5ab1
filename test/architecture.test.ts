import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

const MAY_IMPORT = {
  core: [],
  platformer: ["core"],
  "encoding-grid": ["core", "platformer"],
  "encoding-de": ["core", "platformer"],
  maze: ["core"],
  viewer: ["core", "platformer", "maze"],
  cluster: ["core"],
  cli: ["core", "platformer", "encoding-grid", "encoding-de", "maze", "viewer", "cluster"],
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
  const inCycles = [...edges.keys()].filter((start) => {
    const reached = new Set(edges.get(start));
    for (const file of reached) for (const next of edges.get(file) ?? []) reached.add(next);
    return reached.has(start);
  });
  expect([...edges.values()].flat().length).toBeGreaterThan(300);
  expect(inCycles).toEqual([]);
});

test("the root package, which a git install gets, has the libraries of all packages", () => {
  const libraries = Object.keys(MAY_IMPORT)
    .flatMap((name) => Object.entries(manifestOf(join("packages", name)).dependencies))
    .filter(([library]) => !library.startsWith("@evolevel/"));
  expect(manifestOf(".").dependencies).toEqual(Object.fromEntries(libraries));
});
