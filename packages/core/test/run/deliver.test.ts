import fc from "fast-check";
import { expect, test } from "vitest";
import { choose, countNear } from "../../src/run/delivery/choose.js";
import { comparableOf, difference } from "../../src/run/delivery/difference.js";
import { shortlist } from "../../src/run/delivery/shortlist.js";
import { bufferOf, run } from "../support.js";

const { signal } = new AbortController();
const rowOf = (text, width = 12) =>
  comparableOf({ width, height: 1, tiles: Uint8Array.from(text.padEnd(width, "0"), Number) });

async function ranksChosen(rows, { distance, among }, width) {
  const [count, eligible] = [rows.length, Math.ceil(among * rows.length)];
  const comparableAt = (rank) => rowOf(rows[rank], width);
  const ranks = [];
  for await (const { rank } of choose({ count, eligible, distance, comparableAt, signal })) ranks.push(rank);
  return ranks;
}

test("distant levels come first, then nearer ones, and never a copy", async () => {
  const rows = ["1111", "1111", "1110", "00001111", "1100"];
  expect(await ranksChosen(rows, { distance: 0.8, among: 1 })).toEqual([0, 3, 4, 2]);
  expect(await ranksChosen(rows, { distance: 0, among: 1 })).toEqual([0, 2, 3, 4]);
});

test("a poor level is not picked for being different", async () => {
  const rows = ["1111", "1110", "0111", "00001111"];
  expect(await ranksChosen(rows, { distance: 0.8, among: 0.5 })).toEqual([0, 1, 2, 3]);
});

test("a level is kept apart from every level before it, however many lie between", async () => {
  const distant = Array.from({ length: 100 }, (_, place) => `${"0000".repeat(place)}1111`);
  const rows = [distant[0], ...distant.slice(1, 99), "1110", distant[99]];
  expect((await ranksChosen(rows, { distance: 0.8, among: 1 }, 400)).slice(-2)).toEqual([100, 99]);
  expect(
    await countNear(
      rows.map((row) => ({ level: rowOf(row, 400), isFar: row !== "1110" })),
      0.8,
      signal,
    ),
  ).toBe(1);
});

test("the difference is the plain count's, or else enough", () => {
  const row = fc.string({ unit: fc.constantFrom("0", "0", "1", "9"), minLength: 141, maxLength: 141 });
  fc.assert(
    fc.property(row, row, fc.integer({ min: 1, max: 11 }), (first, second, tenths) => {
      const [one, other, enough] = [rowOf(first, 141), rowOf(second, 141), tenths / 10];
      const places = [...Array(141).keys()];
      const differing = places.filter((at) => first[at] !== second[at]).length;
      const shared = places.filter(
        (at) => first[at] === second[at] && new Uint8Array(one.isForeground.buffer)[at],
      ).length;
      const plain = differing && differing / (differing + shared);
      expect(Math.min(difference(one, other, enough), enough)).toBe(Math.min(plain, enough));
    }),
    { numRuns: 300 },
  );
});

test("the shortlist of a large population holds its best, and someone from every stretch", () => {
  const slots = shortlist([bufferOf({ fitness: [...Array(1000).keys()] })], 4).map(({ slot }) => slot);
  expect(slots).toEqual([999, 998, 997, 996, 749, 499, 249]);
});

test("each level comes with the genome that it decodes from", async () => {
  const { levels } = await run({});
  expect(levels.map(({ genome }) => genome)).toEqual(levels.map(({ level }) => level.tiles));
});

test('"all" is refused without a map or a front', async () => {
  await expect(run({ levels: "all" })).rejects.toThrow(
    'levels is "all", but the algorithm "generational" keeps neither a map nor a front; give a number.',
  );
});

test("demes end far apart, where one population ends as near copies", async () => {
  const config = {
    size: "40x10",
    population: 200,
    stop: { generations: 40 },
    delivery: { distance: 0.6, among: 1 },
  };
  expect((await run(config)).warnings).toEqual([expect.stringContaining("differ from another by less than")]);
  expect((await run({ ...config, algorithm: { familiesPerLevel: 1 } })).warnings).toEqual([]);
});

test("only beaten levels are delivered on request, with a word if they are too few", async () => {
  const config = { stop: { generations: 0 }, levels: 31 };
  const all = await run(config);
  const { levels, warnings } = await run({ ...config, delivery: { beaten: true } });
  expect(levels).toEqual(all.levels.filter(({ attempt }) => attempt.verdict === "beaten"));
  expect(warnings).toEqual([
    `Found only ${levels.length} different levels that can be beaten, of the 31 asked for.`,
  ]);
});
