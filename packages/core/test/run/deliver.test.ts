import { expect, test } from "vitest";
import { choose } from "../../src/run/delivery/choose.js";
import { shortlist } from "../../src/run/delivery/shortlist.js";
import { createBank } from "../../src/search/population-buffer.js";
import { run } from "../support.js";

function ranksChosen(rows, delivery) {
  const decode = (rank) => ({
    width: 12,
    height: 1,
    tiles: Uint8Array.from(rows[rank].padEnd(12, "0"), Number),
  });
  return Array.from(choose(rows.length, decode, delivery), ({ rank }) => rank);
}

test("distant levels come first, then nearer ones, and never a copy", () => {
  expect(ranksChosen(["1111", "1111", "1110", "00001111", "1100"], { distance: 0.8, among: 1 })).toEqual([
    0, 3, 4, 2,
  ]);
});

test("a poor level is not picked for being different", () => {
  expect(ranksChosen(["1111", "1110", "0111", "00001111"], { distance: 0.8, among: 0.5 })).toEqual([
    0, 1, 2, 3,
  ]);
});

test("the shortlist of a large population holds its best, and someone from every stretch", () => {
  const bank = createBank(1000, 1);
  bank.fitness.set(bank.fitness.map((_, slot) => slot));
  const slots = shortlist([bank], 4).map(({ slot }) => slot);
  expect(slots).toEqual([999, 998, 997, 996, 749, 499, 249]);
});

test("families end far apart, where one population ends as near copies", async () => {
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
