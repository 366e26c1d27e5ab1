import fc from "fast-check";
import { expect, test } from "vitest";
import { createDesignMeter, DESIGN_METRICS } from "../../src/design/design-metrics.js";
import { anyHero, anyLevel, EVERY_TILE, levelOf } from "../support.js";

function measure(level, meter = createDesignMeter(level)) {
  const metrics = {};
  meter(level, metrics);
  return metrics;
}

/** Rows over ground, from column 6 of a level of 25x12. The last row is the ground. */
function scene(...rows) {
  const padded = [...new Array(12 - rows.length).fill(""), ...rows];
  return levelOf(
    ...padded.map((row, y) => `${y === 11 ? "XXXXXX" : "------"}${row}`.padEnd(25, y === 11 ? "X" : "-")),
  );
}

test("a tidy level is counted and paced", () => {
  const level = levelOf(
    "--------------------------------------------------",
    "--------oo----------------------------------------",
    "--------------------------------------------------",
    "-------B?MB--------------------------------X-----v",
    "--------------------------XXX-------------XX-----f",
    "---------------T-------------------------XXX-----f",
    "m--------------|---------------------EE-XXXX-----X",
    "XXXXXXXXXXXXXXXXXXXXXXXX-------XXXXXXXXXXXXXXXXXXX",
  );
  expect(measure(level)).toMatchObject({
    gapDensity: 2,
    enemyDensity: 4,
    pipeDensity: 2,
    questionDensity: 4,
    brickDensity: 4,
    coinDensity: 4,
    ledgeDensity: 6,
    stepDensity: 20,
    changeDensity: 2 * (2 + 5 + 2 + 4 + 2 + 2 + 2 + 2 + 2 + 2),
    clutter: 0,
    unreachableRewards: 0,
    unreachablePlatforms: 0,
    playShortfall: 0,
    widestLeap: 2,
    tallestWall: 2,
    largestPack: 2,
    safeStart: 24,
    clearEnds: 6,
    restDensity: 0,
    longestStrain: 15,
    longestLull: 7,
    finaleHeight: 4,
  });
  expect(measure(level).challengeRise).toBeGreaterThan(0.3);
  expect(measure(level).climax).toBeGreaterThan(0.5);
});

test.each([
  ["a block too low to pass under", ["B", "", ""]],
  ["a block over a gap", ["-B", "", "", "", "---"]],
  ["a pipe against steps", ["T--X", "|-XX", ""]],
  ["a pipe half over a gap", ["T", "|", "X--"]],
  ["an enemy about to fall", ["---E", "--"]],
  ["a coin on the ground", ["o", ""]],
  ["a sliver of ground", ["--X--"]],
  ["spikes at the edge of a gap", ["^^", "XX---"]],
  ["a cannon against a pipe", ["T--", "|-N", ""]],
  ["a hidden block over the take-off of a jump", ["2", "", "", "", "X---"]],
  ["a platform with a hole in its scenery", ["====", "::::", ":-::", "::::", ""]],
])("%s is clutter", (_name, rows) => {
  expect(measure(scene(...rows)).clutter).toBeGreaterThan(0);
  expect(measure(scene("")).clutter).toBe(0);
});

test("what is too high cannot be reached, and a wall of power-up blocks bars the way", () => {
  expect(measure(scene("o-?-XX", "", "", "", "", "", "", ""))).toMatchObject({
    unreachableRewards: 2,
    unreachablePlatforms: 3,
  });
  expect(measure(scene("M", "M", "M", "M", "M", "")).playShortfall).toBe(18);
});

test("a ledge far overhead is no landing, though a stair leads to it", () => {
  const withLedge = (rows) => [`${"-".repeat(4)}${"X".repeat(10)}`, ...new Array(rows).fill("")];
  const stairs = ["XXX", "", "", "", "", "XXXXXXX------"];
  const high = measure(scene(...withLedge(2), ...stairs.slice(0, 4), stairs[5]));
  expect(high).toMatchObject({ widestLeap: 6, unreachablePlatforms: 0 });
  expect(measure(scene("--------XXXX", "", "", "", stairs[5])).widestLeap).toBe(1);
});

test("ground that rests on scenery is no gap, but bare scenery is", () => {
  const gaps = (...rows) => measure(levelOf(...rows)).gapDensity;
  expect(gaps("m--------v", "====--====", "::::--::::")).toBe(10);
  expect(gaps("m--------v", "==========", "::::::::::")).toBe(0);
  expect(gaps("m--------v", "====--====", "::::::::::")).toBe(10);
});

test("the cast is counted, and spikes are a leap", () => {
  expect(measure(scene("2------====", "", "---------------P", "--^^^-N-kkyr---|", ""))).toMatchObject({
    secretDensity: 4,
    platformDensity: 16,
    plantDensity: 4,
    pipeDensity: 4,
    cannonDensity: 4,
    spikeDensity: 12,
    enemyDensity: 16,
    enemyKinds: 3,
    widestLeap: 3,
  });
});

test("the reach and the height of blocks are those of the level's hero", () => {
  const weak = (level) => measure({ ...level, game: { jumpHeight: 2 } });
  const wall = scene("X", "X", "X", "");
  expect([measure(wall).playShortfall, weak(wall).playShortfall]).toEqual([0, 18]);
  const low = scene("B?B", "", "");
  expect([measure(low).clutter, weak(low).clutter]).toEqual([3, 0]);
});

test("any level gets a number for every metric, whatever was measured before", () => {
  fc.assert(
    fc.property(anyLevel({ heights: [2, 40], highest: EVERY_TILE }), anyHero, (plain, game) => {
      const level = { ...plain, game };
      const meter = createDesignMeter(level);
      measure({ ...level, tiles: level.tiles.toReversed() }, meter);
      const metrics = measure(level, meter);
      expect(metrics).toEqual(measure(level));
      expect(Object.keys(DESIGN_METRICS).filter((name) => !Number.isFinite(metrics[name]))).toEqual([]);
    }),
  );
});
