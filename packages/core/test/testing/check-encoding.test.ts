import { checkEncoding, registryOf } from "@evolevel/core/testing";
import { expect, test } from "vitest";
import bits from "../fixtures/bits.js";

function faultsWith(kind, create) {
  const operators = { bits: { [kind]: { suspect: { description: "", create } } } };
  const registry = registryOf(bits, { name: "suspect", apiVersion: 1, operators });
  return checkEncoding(registry, "bits", { runs: 20 }).filter(({ fault }) => fault);
}

test("a sound encoding passes, operator by operator and in chains", () => {
  expect(checkEncoding(registryOf(bits), "bits")).toEqual(
    [
      'initialiser "coin"',
      'initialiser "dark"',
      'crossover "cut"',
      'crossover "none"',
      'mutation "flip"',
      "chains of operators",
    ].map((subject) => ({ subject })),
  );
});

test.each([
  [
    "mutations",
    () => (genome) => genome.fill(Math.round(Math.random())),
    "calls Math.random, which no seed controls",
  ],
  ["crossovers", () => (mother) => mother.fill(1), "writes to a parent"],
  ["initialisers", () => (genome) => genome.fill(2), "makes a level with the tile 2, which the legend lacks"],
  [
    "mutations",
    () => (genome) => Object.assign(genome, { [genome.length]: 1 }),
    "writes to index 2 of a genome, which has 2 bytes",
  ],
  [
    "mutations",
    () => {
      let calls = 0;
      return (genome) => genome.fill(calls++ === 0 ? 0 : 1);
    },
    "gives different results for the same genomes and seed",
  ],
  ["mutations", () => (genome) => genome.nothing(), "leads to an error: genome.nothing is not a function"],
])("one of the %s is caught (case %#)", (kind, create, message) => {
  const faults = faultsWith(kind, create);
  expect(faults).toHaveLength(1);
  expect(faults[0].fault).toContain(`The ${kind.slice(0, -1)} "suspect" ${message}`);
});

test("a counter-example is shrunk, and the same every time", () => {
  const find = () => faultsWith("crossovers", () => (mother) => mother.fill(1))[0].counterExample;
  expect(find()).toEqual([
    "encoding bits at 2x1",
    expect.stringMatching(/^initialiser/),
    expect.stringMatching(/^initialiser/),
    "crossover suspect, seed 0",
  ]);
  expect(find()).toEqual(find());
});
