// How much of each thing a level of each kind should have, per 100 columns.
import type { LevelKind } from "../level-kind.js";

export type Range = readonly [min: number, max: number];

export type Style = Readonly<
  Record<"gaps" | "enemies" | "pipes" | "questions" | "bricks" | "coins" | "ledges" | "steps", Range> & {
    /** For a kind of level whose few gaps are chasms with many leaps each. */
    leaps?: Range;
  }
>;

const OPEN_GROUND = { gaps: [3, 4.5], enemies: [5.5, 8.5], coins: [3, 10], ledges: [0, 10] } as const;

/** A level is scored against the nearest style of its kind, since a single style would make all levels alike. */
export const STYLES: Readonly<Record<LevelKind, readonly Style[]>> = {
  ground: [
    { ...OPEN_GROUND, pipes: [1, 2.5], questions: [3, 7], bricks: [13, 30], steps: [8, 45] },
    { ...OPEN_GROUND, pipes: [3, 5], questions: [1, 4], bricks: [4, 22], steps: [0, 45] },
    { ...OPEN_GROUND, pipes: [0, 1.5], questions: [1, 4], bricks: [4, 22], steps: [50, 110] },
  ],
  treetops: [
    {
      gaps: [0.5, 7],
      leaps: [7, 11],
      enemies: [2, 5],
      pipes: [0, 0.5],
      questions: [0, 2],
      bricks: [0, 0],
      coins: [8, 16],
      ledges: [40, 80],
      steps: [0, 30],
    },
  ],
  cave: [
    {
      gaps: [3, 4.5],
      enemies: [5.5, 8.5],
      pipes: [0.5, 3],
      questions: [1, 5],
      bricks: [22, 50],
      coins: [6, 15],
      ledges: [0, 12],
      steps: [0, 40],
    },
  ],
  castle: [
    {
      gaps: [3, 5.5],
      enemies: [3.5, 6.5],
      pipes: [0, 0],
      questions: [0.5, 3],
      bricks: [0, 0],
      coins: [3, 10],
      ledges: [10, 45],
      steps: [35, 120],
    },
  ],
};
