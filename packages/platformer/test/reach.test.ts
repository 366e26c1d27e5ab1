import fc from "fast-check";
import { expect, test } from "vitest";
import { abilitiesOf } from "../src/physics/abilities.js";
import { EFFECTS } from "../src/physics/stage.js";
import { referee } from "../src/referee/referee.js";
import { createFastReach } from "../src/survey/fast-reach.js";
import { TALLEST_FOR_BITS } from "../src/survey/kernel.js";
import { createPlainReach } from "../src/survey/plain-reach.js";
import { anyHero, anyLevel, EVERY_TILE, levelOf } from "./support.js";

function reachedBy(create, level, start) {
  const { width, tiles } = level;
  const reach = create(level);
  reach.clear();
  for (const [at, tile] of tiles.entries()) reach.add(at % width, Math.floor(at / width), EFFECTS[tile]);
  reach.search(start);
  return Array.from(tiles, (_, at) => (reach.isReached(at % width, Math.floor(at / width)) ? "*" : "-")).join(
    "",
  );
}

test("the fast reach is the plain one, for any hero and any tiles", () => {
  const levels = anyLevel({ heights: [2, TALLEST_FOR_BITS], highest: EVERY_TILE });
  fc.assert(
    fc.property(levels, anyHero, fc.option(fc.nat()), (plain, game, place) => {
      const level = { ...plain, game };
      const start = place === null ? undefined : { x: place % level.width, y: place % level.height };
      expect(reachedBy(createFastReach, level, start)).toBe(reachedBy(createPlainReach, level, start));
    }),
    { numRuns: 500 },
  );
});

const gapOf = (columns, game) => ({
  ...levelOf(
    ...new Array(12).fill("-".repeat(columns + 16)),
    `m${"-".repeat(columns + 14)}v`,
    `${"X".repeat(12)}${"-".repeat(columns)}XXXX`,
  ),
  game,
});

test("a hero's leap is the widest gap that the reach crosses, and the physics beats it", () => {
  fc.assert(
    fc.property(anyHero, (game) => {
      const { leap } = abilitiesOf({ game });
      const crosses = (columns) => reachedBy(createFastReach, gapOf(columns, game)).at(-columns - 17) === "*";
      expect([crosses(leap), crosses(leap + 1)]).toEqual([true, false]);
      expect(referee.solve(gapOf(leap, game), 1).verdict).toBe("beaten");
    }),
    { numRuns: 100 },
  );
});

test("it climbs through one-way platforms, and neither stands in spikes nor fits a tall hero into a crawl", () => {
  const isCrossed = (game, ...rows) =>
    reachedBy(createFastReach, { ...levelOf(...rows), game }).includes(
      "*",
      rows[0].length * (rows.length - 1) - 1,
    );
  const tower = (floor) => ["-----", "--X--", "--X--", `${floor}X--`, "--X--", "--X--", "XXXXX"];
  expect([
    isCrossed({ jumpHeight: 3 }, ...tower("==")),
    isCrossed({ jumpHeight: 3 }, ...tower("--")),
  ]).toEqual([true, false]);
  expect(isCrossed({}, "XXXXX", "--^--", "XXXXX")).toBe(false);
  const crawl = ["--X--", "--X--", "-----", "XXXXX"];
  expect([isCrossed({}, ...crawl), isCrossed({ heroHeight: 1.5 }, ...crawl)]).toEqual([true, false]);
});
