// The field's own levels, and small files that stand for them.
import { readdirSync, readFileSync } from "node:fs";
import { readLevel, registryOf, writeLevel } from "@evolevel/core";
import { expect, test } from "vitest";
import { referencePath } from "../../../../test/support/reference-data.js";
import { platformer } from "../../src/domain.js";
import plugin from "../../src/index.js";

const registry = registryOf(plugin);
const fixture = (name) => readFileSync(new URL(`../fixtures/${name}.txt`, import.meta.url), "utf8");
const verdictOf = (text) => platformer.referee.solve(readLevel(registry, text).level, 1).verdict;

function roundTrip(text, format) {
  const written = writeLevel(platformer, readLevel(registry, text).level, format);
  expect(written.warnings).toEqual([]);
  return written.text;
}

/** One symbol for each meaning, by the framework's legend and without our reader. Sky at the top is left out. */
function meaningOf(text) {
  const lines = text.split(/\r?\n/).filter(Boolean);
  const rows = lines.map((line, y) => {
    const isPipe = (symbol) => /^[tT]$/.test(symbol);
    let row = "";
    for (const [x, symbol] of [...line].entries()) {
      const above = lines[y - 1]?.[x];
      const isAlone = x > 0 && x < line.length - 1 && !isPipe(line[x - 1]) && !isPipe(line[x + 1]);
      const [top, shaft] = isAlone ? "ti" : /[<[P]$/.test(row) ? ">]" : symbol === "T" ? "P[" : "<[";
      if (isPipe(symbol)) row += isPipe(above) ? shaft : top;
      else row += { g: "E", "!": "Q", "@": "?", "*": above === "*" ? "b" : "B" }[symbol] ?? symbol;
    }
    return row;
  });
  return rows.join("\n").replace(/^(-+\n)+/, "");
}

test("one-way platforms and hidden blocks open a way", () => {
  expect(["jump-through", "hidden-block"].map(fixture).map(verdictOf)).toEqual(["beaten", "beaten"]);
});

test("a round trip swaps only symbols that mean the same", () => {
  const swapped = fixture("round-trip").replace("!C@", "QC?").replace("*", "B");
  expect(roundTrip(fixture("round-trip"), "mario-ai")).toBe(swapped);
  expect(roundTrip(fixture("tall-vglc"), "vglc")).toBe(fixture("tall-vglc"));
});

test.for([
  ["arena", "mario-ai", 345],
  ["mario-ai", "mario-ai", 5],
  ["vglc", "vglc", 8],
])("every level of %s comes back from %s with nothing lost", ([folder, format, count], context) => {
  const names = readdirSync(referencePath(context, "levels", folder)).filter((name) => name.endsWith(".txt"));
  const lost = names.filter((name) => {
    const text = readFileSync(referencePath(context, "levels", folder, name), "utf8");
    return meaningOf(roundTrip(text, format)) !== meaningOf(text);
  });
  expect([names.length, lost]).toEqual([count, []]);
});

test("every level that a person completed is beaten", (context) => {
  const read = (name) => readFileSync(referencePath(context, "levels/arena", name), "utf8");
  const plays = read("plays.csv")
    .split("\n")
    .map((row) => row.split(","));
  const completed = plays.filter(([, , count]) => count > 0).map(([name]) => name);
  expect(completed.length).toBeGreaterThan(70);
  expect(completed.filter((name) => verdictOf(read(name)) !== "beaten")).toEqual([]);
});
