// An imperfect player. He plans a route, and in each try plays its moves with errors of timing.
import type { Level, Playtest, Point, Random } from "@evolevel/core";
import { createStage, type Stage } from "../physics/stage.js";
import { deathBy, drawSlip, indexOfSlip, type Slip } from "./errors.js";
import { type Repertoire, repertoireOf } from "./moves.js";
import { gatherSpots, placeOfDeath } from "./places.js";
import { planRoute, type Step } from "./route.js";

/** The tries take turns among these, so that no one route's luck decides. `tick` is when he sets out. */
const STYLES = [
  { isHasty: true, tick: 0 },
  { isHasty: false, tick: 40 },
] as const;

/** After a death he makes the same move again, up to this many times in all. Then he is carried past. */
const MOST_DEATHS = 5;

/** A difficulty of 0.5 is this many deaths a column. */
const MIDDLE_RATE = 1.6 / 200;

/**
 * An S-curve that puts the levels of the `design` fitness near the difficulty asked of them. The power is 2.5,
 * spelt out because engines round a square root alike, but not `**`.
 */
function difficultyOf(deathsPerTry: number, columns: number): number {
  const rate = deathsPerTry / columns / MIDDLE_RATE;
  const odds = rate * rate * Math.sqrt(rate);
  return odds / (odds + 1);
}

/** Returns where a slip in a step kills him, or null. There are few slips, so each is played only once. */
function createOutcomes(stage: Stage, step: Step, repertoire: Repertoire): (slip: Slip) => Point | null {
  const known: (Point | null | undefined)[] = [];
  return (slip) => {
    const index = indexOfSlip(slip);
    if (known[index] === undefined) {
      const isExact = slip.delay === 0 && slip.lag === 0 && !slip.fumble;
      const death = isExact ? undefined : deathBy(stage, step.footing, step.move, slip, repertoire);
      known[index] = death ? placeOfDeath(stage, death) : null;
    }
    return known[index];
  };
}

export function playtest(level: Level, tries: number, random: Random, keepAlive?: () => void): Playtest {
  const stage = createStage(level);
  const hasDied = new Uint8Array(tries);
  const triesByTile = new Map<number, number[]>();
  let deaths = 0;
  function record(one: number, { x, y }: Point, times: number): void {
    const at = y * stage.width + x;
    if (!triesByTile.has(at)) triesByTile.set(at, []);
    triesByTile.get(at)?.push(one);
    hasDied[one] = 1;
    deaths += times;
  }

  for (const [first, { isHasty, tick }] of STYLES.slice(0, tries).entries()) {
    const repertoire = repertoireOf(stage, isHasty);
    const { steps, blocks } = planRoute(stage, repertoire, tick, keepAlive);
    for (const block of blocks)
      for (let one = first; one < tries; one += STYLES.length) record(one, block, MOST_DEATHS);
    for (const step of steps) {
      keepAlive?.();
      const outcomeOf = createOutcomes(stage, step, repertoire);
      for (let one = first; one < tries; one += STYLES.length) {
        const place = outcomeOf(drawSlip(random));
        if (!place) continue;
        let times = 1;
        while (times < MOST_DEATHS && outcomeOf(drawSlip(random))) times++;
        record(one, place, times);
      }
    }
  }
  return {
    winRate: hasDied.filter((died) => !died).length / tries,
    difficulty: difficultyOf(deaths / tries, stage.width),
    deaths: gatherSpots(stage, triesByTile),
  };
}
