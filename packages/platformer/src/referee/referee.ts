import type { Attempt, Referee } from "@evolevel/contract";
import { distanceToGoal, startGame, stepGame } from "../physics/game.js";
import { formatKeys, parseKeys } from "../physics/keys.js";
import { TICKS_PER_SECOND } from "../physics/motion.js";
import { createStage, type Stage } from "../physics/stage.js";
import { playtest } from "../playtest/playtest.js";
import { FLAG_POLE, FLAG_TOP, START } from "../tiles.js";
import { type Resolution, search } from "./search.js";

/** A coarse search beats most levels. Only when it finds nothing does a finer one decide. */
const RESOLUTIONS: readonly Resolution[] = [
  { ticks: 3, pixels: 8, speed: 4, phases: 1 },
  { ticks: 2, pixels: 4, speed: 3, phases: 1 },
];

/** The last resort for plants and cannons. An action lasts as long as a phase, so each wait gives a new state. */
const WITH_WAITING: Resolution = { ticks: 3, pixels: 8, speed: 4, phases: 40 };

/** States to expand at full effort. Counting these, not seconds, makes a verdict the same on any machine. */
const BUDGET = 200_000;
const BUDGET_PER_COLUMN = 150;

/** A person changes keys at most every 250 ms. A search "by hand" keeps to that limit. */
const HAND_TICKS = TICKS_PER_SECOND / 4;
const BY_HAND: Resolution = { ticks: 3, pixels: 8, speed: 4, phases: 1, hold: HAND_TICKS };
const FINELY_BY_HAND: Resolution = { ticks: 1, pixels: 4, speed: 3, phases: 1, hold: HAND_TICKS };

/** A search by hand has a budget of its own, which is granted in full from `QUICK_EFFORT` up. */
const HAND_BUDGET = 1000;
const HAND_BUDGET_PER_COLUMN = 15;
const QUICK_EFFORT = 0.01;

/** Searches with keys that may change at any speed. */
function decide(stage: Stage, hasTimedHazards: boolean, allowance: number, keepAlive?: () => void): Attempt {
  const whole = Math.max(1, distanceToGoal(stage, startGame(stage)));
  let budget = allowance;
  let progress = 0;
  for (const resolution of hasTimedHazards ? [...RESOLUTIONS, WITH_WAITING] : RESOLUTIONS) {
    const { keys, nearest, expansions, isExhausted } = search(stage, resolution, budget, keepAlive);
    if (keys) return beatenBy(keys);
    progress = Math.max(progress, 1 - nearest / whole);
    if (!isExhausted) return { verdict: "unknown", progress };
    budget -= expansions;
  }
  return { verdict: "no route", progress };
}

function beatenBy(keys: readonly number[]): Attempt {
  const changes = keys.flatMap((held, tick) => (held === keys[tick - 1] ? [] : tick));
  const isTooFast = changes.some((tick, place) => tick - changes[place - 1] < HAND_TICKS);
  return { verdict: "beaten", progress: 1, solution: formatKeys(keys), ...(isTooFast && { isTooFast }) };
}

export const referee: Referee = {
  solve(level, effort, keepAlive) {
    const stage = createStage(level);
    const hasTimedHazards = stage.plants.length + stage.cannons.length > 0;
    const budget = effort * (BUDGET + BUDGET_PER_COLUMN * level.width);
    const handBudget =
      Math.min(1, effort / QUICK_EFFORT) * (HAND_BUDGET + HAND_BUDGET_PER_COLUMN * level.width);
    const { keys } = search(stage, BY_HAND, handBudget, keepAlive);
    if (keys) return beatenBy(keys);

    const attempt = decide(stage, hasTimedHazards, budget, keepAlive);
    if (!attempt.isTooFast) return attempt;
    // The level can be beaten, so a longer search for a solution that a person could play is worth its time.
    for (const resolution of hasTimedHazards
      ? [FINELY_BY_HAND, { ...WITH_WAITING, hold: HAND_TICKS }]
      : [FINELY_BY_HAND]) {
      const slow = search(stage, resolution, 2 * handBudget + budget / 4, keepAlive);
      if (slow.keys) return beatenBy(slow.keys);
    }
    return attempt;
  },
  replay(level, solution) {
    const stage = createStage(level);
    return (
      parseKeys(solution).reduce((game, keys) => stepGame(stage, game, keys), startGame(stage)).status ===
      "won"
    );
  },
  guessOf(level) {
    const { start } = createStage(level);
    const guesses = [
      !level.tiles.includes(START) && `no start, so it was guessed at ${start.x},${start.y}`,
      !level.tiles.some((tile) => tile === FLAG_TOP || tile === FLAG_POLE) &&
        "no flag, so the goal is the last column",
    ].filter(Boolean);
    return guesses.length > 0
      ? `It marks ${guesses.join(", and ")}; from elsewhere it may be beaten.`
      : undefined;
  },
  playtest,
  fairLimits: { easy: 0.5, hard: 0.75, endless: 0.95 },
};
