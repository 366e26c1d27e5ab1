import type { Referee } from "@evolevel/core";
import { distanceToGoal, startGame, stepGame } from "../physics/game.js";
import { formatKeys, parseKeys } from "../physics/keys.js";
import { createStage } from "../physics/stage.js";
import { playtest } from "../playtest/playtest.js";
import { type Resolution, search } from "./search.js";

/** A coarse search beats most levels. Only when it finds nothing does a finer one decide. */
const RESOLUTIONS: readonly Resolution[] = [
  { ticks: 3, pixels: 8, speed: 4, phases: 1 },
  { ticks: 2, pixels: 4, speed: 3, phases: 1 },
];

/** The last resort where there are plants or cannons. Its actions are as long as its phases, so each wait counts. */
const PATIENT: Resolution = { ticks: 3, pixels: 8, speed: 4, phases: 40 };

/** States to expand at full effort. Counting these, not seconds, makes a verdict the same on any machine. */
const BUDGET = 200_000;
const BUDGET_PER_COLUMN = 150;

export const referee: Referee = {
  solve(level, effort, keepAlive) {
    const stage = createStage(level);
    const whole = Math.max(1, distanceToGoal(stage, startGame(stage)));
    let budget = effort * (BUDGET + BUDGET_PER_COLUMN * level.width);
    let progress = 0;
    const hasClock = stage.plants.length + stage.cannons.length > 0;
    for (const resolution of hasClock ? [...RESOLUTIONS, PATIENT] : RESOLUTIONS) {
      const { keys, nearest, expansions, isExhausted } = search(stage, resolution, budget, keepAlive);
      if (keys) return { verdict: "beaten", progress: 1, solution: formatKeys(keys) };
      progress = Math.max(progress, 1 - nearest / whole);
      if (!isExhausted) return { verdict: "unknown", progress };
      budget -= expansions;
    }
    return { verdict: "no route", progress };
  },
  replay(level, solution) {
    const stage = createStage(level);
    return (
      parseKeys(solution).reduce((game, keys) => stepGame(stage, game, keys), startGame(stage)).status ===
      "won"
    );
  },
  playtest,
};
