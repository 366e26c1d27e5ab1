import { describe, expect, test } from "vitest";
import { elementsOf, genomeOf, workbench } from "./support.js";

const bench = workbench();
const times = (count, make) => Array.from({ length: count }, make);
const range = (values) => [Math.min(...values), Math.max(...values)];
const row = (kind, count) =>
  genomeOf(
    bench,
    times(count, (_, i) => [kind, 10 * i + 5]),
  );

test("random genomes hold 8 to 128 elements, with properties in their ranges", () => {
  const genomes = times(1000, () => elementsOf(bench.initialise("random")));
  expect(range(genomes.map(({ length }) => length))).toEqual([8, 128]);
  const valuesOf = (kind, place) =>
    genomes
      .flat()
      .filter(([name]) => name === kind)
      .map((element) => element[place]);
  expect(range(valuesOf("coin", 1))).toEqual([1, 198]);
  expect(range(valuesOf("coin", 2))).toEqual([0, 14]);
  expect(range(valuesOf("hole", 2))).toEqual([1, 8]);
  expect(range(valuesOf("stairs", 2))).toEqual([1, 12]);
  expect(range(valuesOf("pipe", 2))).toEqual([2, 12]);
  expect(valuesOf("enemy", 1).length / genomes.flat().length).toBeCloseTo(1 / 8, 2);
});

describe("crossovers", () => {
  const [mother, father] = [row("enemy", 10), row("coin", 10)];
  const lengths = (name) =>
    times(1000, () => bench.cross(name, mother, father).map((child) => elementsOf(child).length));

  test("variable-point shares out all elements, in lists of any length", () => {
    const pairs = lengths("variable-point");
    expect(new Set(pairs.map(([first, second]) => first + second))).toEqual(new Set([20]));
    expect(range(pairs.flat())).toEqual([0, 20]);
  });

  test("column takes each place from exactly one parent", () => {
    expect(new Set(lengths("column").flat())).toEqual(new Set([10]));
    const kinds = times(50, () =>
      elementsOf(bench.cross("column", mother, father)[0])
        .map(([name]) => name[0])
        .join(""),
    );
    expect(kinds.filter((text) => !/^e*c*$/.test(text))).toEqual([]);
    expect(new Set(kinds).size).toBeGreaterThan(5);
  });
});

describe("perturb", () => {
  const before = ["block", 100, 7, 1];
  const changes = (choice) =>
    times(12_000, () => elementsOf(bench.mutate(choice, genomeOf(bench, [before])))[0]);
  /** Each of the three places is picked a third of the time. */
  const varianceAt = (elements, place) =>
    (3 * elements.reduce((sum, after) => sum + (after[place] - before[place]) ** 2, 0)) / elements.length;

  test("changes one property, picked evenly, by its stated variance", () => {
    const elements = changes("perturb");
    expect(range(elements.map((after) => after.filter((value, i) => value !== before[i]).length))).toEqual([
      0, 1,
    ]);
    expect(varianceAt(elements, 1) / 25).toBeCloseTo(1, 0.7);
    expect(varianceAt(elements, 2) / 8).toBeCloseTo(1, 0.7);
    expect(varianceAt(elements, 3)).toBeCloseTo(1, 1);
  });

  test("scales a variance on request", () => {
    expect(varianceAt(changes({ name: "perturb", variances: { x: 4 } }), 1) / 100).toBeCloseTo(1, 0.7);
  });

  test.each([
    [2000, 1],
    [6000, 3],
  ])("when local, changes of %i columns at most %i elements", (width, most) => {
    const long = workbench(`${width}x16`);
    const coins = times(20, (_, i) => ["coin", 100 * i + 50, 7]);
    const changed = times(100, () =>
      elementsOf(long.mutate({ name: "perturb", local: true }, genomeOf(long, coins))).filter(
        (after, i) => String(after) !== String(coins[i]),
      ),
    );
    expect(Math.max(...changed.map(({ length }) => length))).toBe(most);
  });
});

test("echo repeats an element to its right", () => {
  const copies = times(200, () => elementsOf(bench.mutate("echo", genomeOf(bench, [["lowPipe", 50, 3]])))[1]);
  expect(new Set(copies.map(([name, , height]) => `${name} ${height}`))).toEqual(new Set(["lowPipe 3"]));
  expect(range(copies.map(([, x]) => x))).toEqual([53, 62]);
});

test("insert adds an element and delete removes one, and an empty list stays empty", () => {
  const count = (name, genome) => elementsOf(bench.mutate(name, genome)).length;
  expect([count("insert", row("enemy", 3)), count("delete", row("enemy", 3))]).toEqual([4, 2]);
  expect([count("delete", row("enemy", 0)), count("perturb", row("enemy", 0))]).toEqual([0, 0]);
});
