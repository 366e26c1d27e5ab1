import fc from "fast-check";
import { expect, test } from "vitest";
import { anyRanges, keptBut, redone } from "../../../../test/support/keeping.js";
import { design } from "../../src/design/design-fitness.js";
import { createDesignMeter, DESIGN_METRICS } from "../../src/design/design-metrics.js";
import { platformer } from "../../src/domain.js";
import { anyLevel, levelOf } from "../support.js";

const PREFERENCES = { difficulty: 0.5, gaps: 1, enemies: 1, coins: 1, pipes: 1, blocks: 1 };

function judge(level, kept) {
  const metrics = {};
  createDesignMeter(level, kept)(level, metrics);
  const { score } = design.create(PREFERENCES, level, kept);
  const judged = { ...metrics, fitness: score(metrics) };
  return Object.defineProperty(judged, "scoreWith", {
    value: (changes) => score({ ...metrics, ...changes }),
  });
}

/** Scenes side by side, in a level of 16 rows. The last row of a scene is its ground, and sets its width. */
function levelFrom(...scenes) {
  const rowOf = (scene, y) => (scene.at(y - 16) ?? "").padEnd(scene.at(-1).length, "-");
  return levelOf(...Array.from({ length: 16 }, (_, y) => scenes.map((scene) => rowOf(scene, y)).join("")));
}

const flat = (columns) => ["X".repeat(columns)];
const CLEAN = ["m", ...flat(30)];
const MESSY = [
  "--o--?----BB",
  "",
  "",
  "",
  "",
  "",
  "",
  "----B-X-?--o---T",
  "m-XX-Bo--T-X---|-o",
  "XXXXXXX-XX-X-XXXXXXXXXXXXXXXXX",
];
const CROWDED = ["m--EEEEEEEEE-EEEEEEEE", ...flat(30)];
const WALLED = [...new Array(7).fill("----------M"), "m---------M", ...flat(30)];
const CHASM = ["m", "XXXXXXXXX-------------XXXXXXXX"];
const TIDY = [
  "------B?BB",
  "",
  "-----------------T",
  "-----------------|-----------E",
  "XXXXXXXXXXXXXXXXXXXXXX---XXXXXXXXXXXXXXX",
];

/** With the first 30 columns kept. */
function judgeAfter(opening, ...rest) {
  const level = levelFrom(opening, ...rest);
  return judge(level, keptBut(level, [30, level.width - 1]));
}

test.each([
  ["messy", MESSY],
  ["crowded", CROWDED],
  ["walled", WALLED],
  ["too wide to jump", CHASM],
])("a kept opening that is %s is judged like a clean one", (_name, opening) => {
  expect(judge(levelFrom(opening, TIDY)).fitness).toBeLessThan(judge(levelFrom(CLEAN, TIDY)).fitness);
  expect(judgeAfter(opening, TIDY)).toEqual(judgeAfter(CLEAN, TIDY));
  expect(judgeAfter(opening, TIDY)).toMatchObject({ playShortfall: 0, clutter: 0, pipeDensity: 2.5 });
});

test.each([
  ["clutter", ["-----B", "", ...flat(15)]],
  ["unreachableRewards", ["-----o", ...new Array(12).fill(""), ...flat(15)]],
  ["playShortfall", [...new Array(8).fill("-----M"), ...flat(15)]],
  ["widestLeap", ["XXXX------XXXXX"]],
  ["largestPack", ["-----EE-EE-EE", ...flat(15)]],
])("%s in the free part still costs", (metric, fault) => {
  const [faulty, clean] = [
    judgeAfter(WALLED, fault, TIDY),
    judgeAfter(WALLED, ["-------T", "-------|", ...flat(15)], TIDY),
  ];
  expect(faulty[metric]).toBeGreaterThan(clean[metric]);
  // The fault also adds variety, so all else is held equal.
  expect(faulty.fitness).toBeLessThan(faulty.scoreWith({ [metric]: clean[metric] }));
});

test("a leap or a wall at a seam is judged whole, but only if the free side adds to it", () => {
  const edge = ["m", `${"X".repeat(25)}-----`];
  expect(judgeAfter(edge, flat(20)).widestLeap).toBe(0);
  expect(judgeAfter(edge, ["--XXXXXXXXXXXXXXXXXX"]).widestLeap).toBe(7);
  const cliff = levelFrom(flat(20), new Array(8).fill("XXXXXXXXXX"));
  expect(judge(cliff, keptBut(cliff, [5, 19])).tallestWall).toBe(7);
  expect(judge(cliff, keptBut(cliff, [5, 15])).tallestWall).toBe(0);
});

test("a kept wall that the user's own steps led over is left for the free part to climb", () => {
  const steps = ["------X", "-----XX", "----XXX", "---XXXX", ...flat(7)];
  const wall = [...new Array(7).fill("XX"), ...flat(10)];
  const own = levelFrom(CLEAN, steps, wall);
  const kept = keptBut(own, [30, 36]);
  expect(judge(own, kept).playShortfall).toBe(0);
  expect(judge(levelFrom(CLEAN, flat(7), wall), kept).playShortfall).toBeGreaterThan(0);
});

test("the fitness asks nothing that the free part cannot give", () => {
  const level = levelFrom(CLEAN, flat(170));
  const fitnessWith = (range) => judge(level, keptBut(level, range)).fitness;
  expect(judge(level).fitness).toBeLessThan(0);
  expect(fitnessWith([0, 199, 0, 7])).toBe(100);
  expect(fitnessWith([90, 97])).toBe(100);
  expect(fitnessWith([57, 141])).toBeLessThan(60);
});

test("a climax is asked for only if the end is free", () => {
  const level = levelFrom(CLEAN, flat(170));
  const costOfTameEnd = (range) => {
    const kept = keptBut(level, range);
    const { score } = design.create(PREFERENCES, level, kept);
    const metrics = judge(level, kept);
    return score({ ...metrics, climax: 1 }) - score({ ...metrics, climax: 0 });
  };
  expect(costOfTameEnd([50, 150])).toBe(0);
  expect(costOfTameEnd([100, 199])).toBeCloseTo(0.7 * 5);
});

test("whatever is kept, every metric is a number, and the search gets through a free part of flat ground", () => {
  const size = { width: 40, height: 12 };
  const ground = { ...size, tiles: new Uint8Array(480).fill(1, 440) };
  fc.assert(
    fc.property(anyLevel({ widths: [40, 40], heights: [12, 12] }), anyRanges(size), (own, ranges) => {
      const level = redone(platformer, keptBut(own, ...ranges), ground);
      const metrics = judge(level, keptBut(level, ...ranges));
      expect(
        [...Object.keys(DESIGN_METRICS), "fitness"].filter((name) => !Number.isFinite(metrics[name])),
      ).toEqual([]);
      expect(metrics.playShortfall).toBe(0);
    }),
    { numRuns: 300 },
  );
});
