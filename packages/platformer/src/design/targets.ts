import type { LevelSpec, Parameter } from "@evolevel/contract";
import type { LevelKind } from "../level-kind.js";
import { abilitiesOf } from "../physics/abilities.js";
import type { DesignMetric } from "./design-metrics.js";
import { type Range, STYLES } from "./styles.js";

export function amount(what: string): Parameter<number> {
  return { description: `how many ${what}, as a multiple of the usual`, default: 1, min: 0, max: 5 };
}

export const DESIGN_PARAMETERS = {
  difficulty: { description: "how many hazards, and how wide the leaps", default: 0.5, min: 0, max: 1 },
  gaps: amount("gaps"),
  enemies: amount("enemies"),
  coins: amount("coins"),
  pipes: amount("pipes"),
  blocks: amount("bricks and question blocks"),
};

export type Preferences = Record<keyof typeof DESIGN_PARAMETERS, number>;

/** The range that a metric should lie in, and what each unit outside it costs. */
export type Target = readonly [metric: DesignMetric, min: number, max: number, cost: number];

/**
 * A metric that raises the score with diminishing returns. A level loses `worth` when the metric is at `none`, and a
 * quarter of `worth` when it is `usual` above `none`. The loss never reaches 0.
 */
export type Merit = readonly [metric: DesignMetric, none: number, usual: number, worth: number];

export const ANY: number = Number.POSITIVE_INFINITY;

/** The factor on the usual number of hazards: from 0.25 at difficulty 0 to 2 at difficulty 1. */
export function dangerOf({ difficulty }: Preferences): number {
  return difficulty < 0.5 ? 0.25 + 1.5 * difficulty : 2 * difficulty;
}

/** Whether `difficulty` alone says how many hazards there are. */
export function isHeldToDifficulty({ gaps, enemies }: Preferences): boolean {
  return gaps === 1 && enemies === 1;
}

function scaled([min, max]: Range, factor: number): Range {
  return [min * factor, max * factor];
}

/** A factor above 1 shifts a range. Multiplying would leave a minimum of 0 at 0. */
function shifted([min, max]: Range, factor: number, usual: number): Range {
  return factor > 1 ? [min + usual * (factor - 1), max + usual * (factor - 1)] : scaled([min, max], factor);
}

/** A preference that the user changed costs more to miss, so that it outweighs any merit. A preference of 0 costs most. */
function costOf(preference: number, usual: number): number {
  return preference === 1 ? usual : usual * (preference === 0 ? 8 : 2);
}

/** A playtest finds leaps between ledges harder than `challenge` says, so kinds with many leaps get a lower target. */
const CHALLENGE_SHARES: Readonly<Record<LevelKind, number>> = {
  ground: 1,
  treetops: 0.85,
  cave: 1,
  castle: 0.9,
};

export function styleTargets(preferences: Preferences, kind: LevelKind): Target[][] {
  const { difficulty, gaps, enemies, pipes, blocks, coins } = preferences;
  const danger = dangerOf(preferences);
  // Treetops have leaps at any difficulty, and no room for twice as many, so leaps follow the danger only in part.
  const leaps = gaps * (0.45 + 0.5 * danger);
  const challenge = (7 + 42 * difficulty) * CHALLENGE_SHARES[kind];
  return STYLES[kind].map((style): Target[] => [
    ["challenge", challenge - 2, challenge + 2, isHeldToDifficulty(preferences) ? 0.7 : 0],
    ["gapDensity", ...scaled(style.gaps, danger * gaps), costOf(gaps, 2)],
    ["leapDensity", ...scaled(style.leaps ?? [0, 0], leaps), style.leaps || gaps === 0 ? costOf(gaps, 2) : 0],
    ["enemyDensity", ...scaled(style.enemies, danger * enemies), costOf(enemies, 1.5)],
    ["pipeDensity", ...shifted(style.pipes, pipes, 2), costOf(pipes, 3)],
    ["questionDensity", ...shifted(style.questions, blocks, 2), costOf(blocks, 1)],
    ["brickDensity", ...shifted(style.bricks, blocks, 10), costOf(blocks, 0.5)],
    ["coinDensity", ...shifted(style.coins, coins, 7), costOf(coins, 0.8)],
    ["ledgeDensity", style.ledges[0] * Math.min(1, gaps), style.ledges[1], 0.4],
    ["stepDensity", ...style.steps, 0.1],
  ]);
}

/** The targets that all kinds share. */
export function commonTargets(preferences: Preferences, spec: LevelSpec): Target[] {
  const { width } = spec;
  const hero = abilitiesOf(spec);
  const { difficulty, gaps, enemies, coins, pipes, blocks } = preferences;
  const danger = dangerOf(preferences);
  const crowd = Math.max(1, danger * gaps, danger * enemies, coins, pipes, blocks);
  // A level without hazards has nothing to pace.
  const pacing = Math.min(1, gaps + enemies);
  // On a long level, each fault is a smaller part of the whole.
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

    ["largestPack", 0, Math.ceil(4 * Math.max(1, danger * enemies)), 2 * perFault],
    ["changeDensity", 0, 110 * crowd, 0.2],
    ["longestLull", 0, 16, perFault],
    ["challengeRise", 0.1, 0.35, 20 * pacing],
    ["climax", 0.7, 1, 5 * pacing * perFault],
  ];
}

/** The merits, which rank levels that have no faults. */
export function meritsOf({ gaps, enemies, coins, blocks }: Preferences): Merit[] {
  const pacing = Math.min(1, gaps + enemies);
  return [
    ["variety", 12, 22, 32],
    ["upperRoute", 0, 25, 12 * Math.min(1, blocks)],
    ["detourRewards", 0, 3, 8 * Math.min(1, coins)],
    ["restDensity", 0, 1.5, 4 * pacing],
    ["development", 0, 0.5, 6 * pacing],
    ["rhythm", -0.2, 0.6, 8 * pacing],
  ];
}
