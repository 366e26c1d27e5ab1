import { formatConfig, InputError, lineOfKey, parseConfig, resolveConfig } from "@evolevel/core";
import fc from "fast-check";
import { stringify } from "smol-toml";
import { expect, test } from "vitest";
import { registry } from "../support.js";

test.each([
  ['{\n"a": 1,\n}', "Line 2, column 7", "no comma may come before the closing }"],
  ['{"a": [1,\n]}', "Line 1, column 9", "no comma may come before the closing ]"],
  ['{\n"a": 1\n"b": 2}', "Line 3, column 1", "a comma must come before this"],
  ["{\n a: 1}", "Line 2, column 2", "keys and text must be in double quotes"],
  ['{"a": "C:\\levels"}', "Line 1, column 7", "a backslash must be doubled"],
  ['// mine\n{"a": 1', "Line 2, column 8", "a closing } is missing"],
])("%j is refused with its line and the cause", (text, place, cause) => {
  expect(() => parseConfig(text)).toThrow(`${place} is not valid JSON: ${cause}`);
});

test("JSON may have comments and a byte-order mark", () => {
  expect(parseConfig('\uFEFF/* a */ {"size": "a//b" // b\n}')).toEqual({ size: "a//b" });
});

const TOML = `keep = """
seed = [ \\"""
"""
seed = 1 # [stop]
initialisers = [
  "coin",
  { name = "dark", share = 0.5 },
]
[ fitness . "weights" ]
'lit' = 1
[[mutations]]
chance = 1
[[mutations]]
[mutations.inner]
a.b = 2
[crossover]
chance = 1`;

test.each([
  ["seed", 4],
  ["initialisers.0.name", 6],
  ["initialisers.1.share", 7],
  ["fitness.weights.lit", 10],
  ["mutations.0.chance", 12],
  ["mutations.1.chance", 13],
  ["mutations.1.inner.a.b", 15],
  ["crossover.0.chance", 17],
  ["stop", undefined],
])("%s is on line %s", (key, line) => {
  expect(parseConfig(TOML).seed).toBe(1);
  expect(lineOfKey(TOML, key)).toBe(line);
});

test("every key of any table is found on its own line, in TOML and JSON", () => {
  const key = fc.constantFrom("a", "b", "c d", "#");
  const { table } = fc.letrec((tie) => ({
    table: fc.dictionary(key, tie("value"), { maxKeys: 3 }),
    value: fc.oneof(
      { maxDepth: 3 },
      fc.string(),
      fc.double(),
      tie("table"),
      fc.array(tie("value"), { maxLength: 3 }),
    ),
  }));
  const tablesIn = (node, path = []) =>
    typeof node === "object"
      ? [
          ...(Array.isArray(node) ? [] : [[node, path]]),
          ...Object.entries(node).flatMap(([name, inner]) => tablesIn(inner, [...path, name])),
        ]
      : [];
  fc.assert(
    fc.property(table, fc.nat(), (made, pick) => {
      const root = structuredClone(made);
      const tables = tablesIn(root);
      const [holder, path] = tables[pick % tables.length];
      holder.needle = 1;
      for (const text of [stringify(root), JSON.stringify(root, null, 1)]) {
        const line = text.split("\n").findIndex((one) => one.includes("needle")) + 1;
        expect(lineOfKey(text, [...path, "needle"].join("."))).toBe(line);
      }
    }),
    { numRuns: 300 },
  );
});

test.each([
  ["JSON lists", (depth) => `{"a":${"[".repeat(depth - 1)}1${"]".repeat(depth - 1)}}`],
  ["JSON tables", (depth) => `${'{"a":'.repeat(depth)}1${"}".repeat(depth)}`],
  ["TOML lists", (depth) => `a=${"[".repeat(depth - 1)}1${"]".repeat(depth - 1)}`],
  ["TOML tables", (depth) => `a=${"{a=".repeat(depth - 1)}1${"}".repeat(depth - 1)}`],
  ["dotted keys", (depth) => `${"a.".repeat(depth - 1)}a=1`],
  ["headers", (depth) => `[${"a.".repeat(depth - 2)}a]\na=1`],
])("%s may be nested 100 deep and no more", (_name, nested) => {
  expect(() => resolveConfig(registry, parseConfig(nested(100)))).toThrow('There is no config key "a"');
  for (const depth of [101, 100_000])
    expect(() => parseConfig(nested(depth))).toThrow(/^Line \d is nested deeper than the limit of 100 /);
});

test.each(["a = [LIST]", '{"a": [LIST]}'])("%s may have 20,000 keys and entries and no more", (text) => {
  const withEntries = (count) => parseConfig(text.replace("LIST", new Array(count).fill(1).join()));
  expect(withEntries(19_999).a).toHaveLength(19_999);
  expect(() => withEntries(20_000)).toThrow("Line 1 passes the limit of 20000 keys and list entries.");
});

test("a setting, and a config made by a program, have the same limit", () => {
  const loop = { preset: "bits" };
  loop.selection = loop;
  expect(() => resolveConfig(registry, loop)).toThrow("The config is nested deeper than the limit of 100");
  for (const setting of [`size=${"[".repeat(50_000)}`, `${"size.".repeat(20_000)}a=1`])
    expect(() => resolveConfig(registry, { preset: "bits" }, [setting])).toThrow(
      "The setting of size is nested deeper",
    );
});

const WHOLE = resolveConfig(registry, { preset: "bits" }, ['selection={name="mix",of=["rank","roulette"]}']);

/** Anything but a result or an InputError of one line fails the test. */
function outcomeOf(text) {
  try {
    return resolveConfig(registry, parseConfig(text)).version === 1 ? "read" : "misread";
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).toMatch(/^[^\n]+[.?]$/);
    expect(error.message).not.toMatch(/Invalid input|\[object |undefined/);
    return /^Line/.test(error.message) ? "bad syntax" : "bad config";
  }
}

test("a damaged config gives a result or a clear error, and JSON is refused only if it is bad", () => {
  const scrap = fc.constantFrom(
    ..."[]{}\"'=,.:#\\\n\t -01e\0\u2028é",
    "",
    '"""',
    "[[",
    "//",
    "/*",
    "inf",
    "null",
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), scrap), { minLength: 1, maxLength: 3 });
  const seen = new Set();
  fc.assert(
    fc.property(
      fc.constantFrom(formatConfig(WHOLE), JSON.stringify(WHOLE, null, 1)),
      edits,
      (whole, changes) => {
        const text = changes.reduce(
          (so, [at, cut, put]) => so.slice(0, at % so.length) + put + so.slice((at % so.length) + cut),
          whole,
        );
        const outcome = outcomeOf(text);
        seen.add(outcome);
        if (!text.startsWith("{") || text.includes("/")) return;
        if (outcome === "bad syntax") expect(() => JSON.parse(text)).toThrow(SyntaxError);
        else expect(parseConfig(text)).toEqual(JSON.parse(text));
      },
    ),
    { numRuns: 500 },
  );
  expect(seen).toEqual(new Set(["read", "bad syntax", "bad config"]));
});

test("any value under any key gives a result or a clear error", () => {
  const tops = [
    ...Object.keys(WHOLE),
    "preset",
    "plugins",
    "game",
    "like",
    "start",
    "keep",
    "redo",
    "campaign",
  ];
  const words = [
    "name",
    "of",
    "weights",
    "gates",
    "lit",
    "min",
    "mix",
    "bits",
    "flip",
    "all",
    "toString",
    "__proto__",
  ];
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...words, "", "map-elites", "nsga-2", 0, -1, 0.5, 2, 1e300, true, null),
      fc.array(tie("value"), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom(...words), tie("value"), { maxKeys: 2 }),
    ),
  }));
  const seen = new Set();
  fc.assert(
    fc.property(fc.dictionary(fc.constantFrom(...tops), value, { maxKeys: 2 }), (config) => {
      seen.add(outcomeOf(JSON.stringify({ preset: "bits", ...config })));
    }),
    { numRuns: 500 },
  );
  expect(seen).toEqual(new Set(["read", "bad config"]));
});
