import type { LevelSpec } from "@evolevel/core";
import { abilitiesOf } from "../physics/abilities.js";
import type { DesignMetric } from "./design-metrics.js";

export type Preferences = {
  difficulty: number;
  gaps: number;
  enemies: number;
  coins: number;
  pipes: number;
  blocks: number;
};

/** The range that a metric should lie in, and what each unit outside it costs. */
export type Target = readonly [metric: DesignMetric, min: number, max: number, cost: number];

type Range = readonly [min: number, max: number];

const ANY = Number.POSITIVE_INFINITY;

/**
 * The densities of each style of level. A level is scored against the style that it is nearest to, because
 * a single set of ranges would make all levels look alike.
 */
const STYLES: Readonly<
  Record<string, Record<"pipes" | "questions" | "bricks" | "coins" | "ledges" | "steps", Range>>
> = {
  blocks: {
    pipes: [1, 2.5],
    questions: [3, 6],
    bricks: [13, 22],
    coins: [3, 7],
    ledges: [0, 6],
    steps: [12, 40],
  },
  ledges: {
    pipes: [0, 1],
    questions: [0.5, 2],
    bricks: [0, 7],
    coins: [8, 14],
    ledges: [16, 36],
    steps: [8, 45],
  },
  pipes: {
    pipes: [3.5, 5],
    questions: [1, 3],
    bricks: [2, 10],
    coins: [4, 9],
    ledges: [0, 8],
    steps: [8, 40],
  },
  hills: {
    pipes: [0, 1],
    questions: [1, 4],
    bricks: [4, 12],
    coins: [4, 9],
    ledges: [0, 5],
    steps: [75, 100],
  },
};

/** From a quarter of the usual hazards to twice as many. */
export function dangerOf({ difficulty }: Preferences): number {
  return difficulty < 0.5 ? 0.25 + 1.5 * difficulty : 2 * difficulty;
}

function scaled(metric: DesignMetric, [min, max]: Range, factor: number, cost: number): Target {
  return [metric, min * factor, max * factor, cost];
}

export function styleTargets(preferences: Preferences): Target[][] {
  // A factor above 1 shifts the range of every style. Multiplying would leave a minimum of 0 at 0.
  const more = ([min, max]: Range, factor: number, usual: number): Range =>
    factor > 1 ? [min + usual * (factor - 1), max + usual * (factor - 1)] : [min * factor, max * factor];
  return Object.values(STYLES).map((style): Target[] => [
    ["pipeDensity", ...more(style.pipes, preferences.pipes, 2), 2],
    ["questionDensity", ...more(style.questions, preferences.blocks, 2), 1],
    ["brickDensity", ...more(style.bricks, preferences.blocks, 10), 0.4],
    ["coinDensity", ...more(style.coins, preferences.coins, 7), 0.6],
    scaled("ledgeDensity", style.ledges, Math.min(1, dangerOf(preferences) * preferences.gaps), 0.4),
    ["stepDensity", ...style.steps, 0.15],
  ]);
}

/**
 * The targets that all styles share. The usual gaps, enemies and changes lie within the original game's
 * quartiles.
 */
export function commonTargets(preferences: Preferences, spec: LevelSpec): Target[] {
  const { width, height } = spec;
  const hero = abilitiesOf(spec);
  const { difficulty, gaps, enemies, coins, pipes, blocks } = preferences;
  const danger = dangerOf(preferences);
  const crowd = Math.max(1, danger * gaps, danger * enemies, coins, pipes, blocks);
  // A level without hazards has nothing to pace.
  const pacing = Math.min(1, gaps + enemies);
  // Faults are counts, so on a long level each is a smaller part of the whole.
  const perFault = Math.min(1, 200 / width);
  return [
    ["playShortfall", 0, 0, 2 * perFault],
    ["widestLeap", 0, hero.wide(Math.round(2.4 + 3.2 * difficulty)), 6],
    ["tallestWall", 0, hero.high(difficulty < 0.25 ? 3 : 4), 6],
    ["unreachableRewards", 0, 0, 3 * perFault],
    ["unreachablePlatforms", 0, 0, 1.5 * perFault],
    ["clutter", 0, 0, 2 * perFault],
    ["safeStart", Math.min(16, width / 3), ANY, 2],
    ["clearEnds", Math.min(5, width / 8), ANY, 2],

    scaled("gapDensity", [3, 4.5], danger * gaps, 2),
    scaled("enemyDensity", [5.5, 8.5], danger * enemies, 1),
    ["largestPack", 0, Math.ceil(4 * Math.max(1, danger * enemies)), 2],
    ["changeDensity", 0, 90 * crowd, 0.2],

    ["restDensity", (2.5 * pacing * Math.min(1, 2 * danger)) / crowd, ANY, 2],
    ["longestStrain", 0, 45 * crowd, 0.2],
    ["longestLull", 0, 12, 0.6],
    ["challengeRise", 0.15, 0.35, 30 * pacing],
    ["climax", 0.7, 1, 10 * pacing],
    ["finaleHeight", Math.min(5, height - 4 - hero.rows, width / 8), ANY, 3],
  ];
}
