import { measureLevel } from "@evolevel/core";
import { expect, test } from "vitest";
import { domain, measure } from "./support.js";

test("counts, regions and distances are named after the legend", () => {
  // The chest is solid, so the nearer coin lies behind it, and the walk to it ends on it.
  expect(measure("H.Co#", ".####", "...oo")).toMatchObject({
    coinCount: 3,
    coinRegions: 2,
    wallCount: 5,
    wallRegions: 1,
    regions: 2,
    openShare: 9 / 15,
    longestPath: 7,
    deadEnds: 2,
    heroToChest: 2,
    heroToCoin: 5,
    chestToCoin: 1,
  });
});

test("no walk wraps round an edge, and one that cannot be made is 0", () => {
  expect(measure(".#H", "o#.", ".#.")).toMatchObject({ regions: 2, heroToCoin: 0, heroToChest: 0 });
});

test("specks are lone solid tiles, and those that meet at a corner", () => {
  expect(measure("....", ".#..", "....").specks).toBe(1);
  expect(measure("##..", "..##", "..##").specks).toBe(1);
  expect(measure("##..", ".###", "..##").specks).toBe(0);
});

test("a level of solid wall has finite metrics", () => {
  const metrics = measure("###", "###", "###");
  expect(metrics).toMatchObject({ regions: 0, longestPath: 0, openShare: 0 });
  expect(Object.values(metrics).filter((value) => !Number.isFinite(value))).toEqual([]);
});

test("layout is 1 for a winding dungeon, and less with its way blocked or its exit by its start", () => {
  const symbols = domain.legend.map(({ symbol }) => symbol);
  const layoutOf = (text) =>
    measureLevel(domain, { width: 9, height: 8, tiles: Uint8Array.from(text, (one) => symbols.indexOf(one)) })
      .layout;
  const rows = [
    "@........",
    "..######.",
    "########.",
    "....k....",
    ".########",
    ".########",
    ".######..",
    "........>",
  ];
  const text = rows.join("");
  expect(layoutOf(text)).toBe(1);
  expect(layoutOf(text.replace(".k", "#k"))).toBeLessThan(0.8);
  expect(layoutOf(text.replace(">", ".").replace("@.", "@>"))).toBeLessThan(0.9);
});
