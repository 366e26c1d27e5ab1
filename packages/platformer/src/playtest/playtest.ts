// An imperfect simulated player. It plans a route, and in each try plays the route's moves with timing errors.
import type { Level, Playtest, Point, Random } from "@evolevel/contract";
import { createStage, type Stage } from "../physics/stage.js";
import { createAttempts, type MoveAttempt } from "./errors.js";
import { createPlayer } from "./moves.js";
import { gatherSpots, placeOfDeath } from "./places.js";
import { planRoute } from "./route.js";

/** The tries alternate between these styles, so that no single route decides the result. `tick` is the starting time. */
const STYLES = [
  { prefersRunning: true, tick: 0 },
  { prefersRunning: false, tick: 40 },
] as const;

/** After a death the move is tried again, up to this many deaths in all. Then the hero is moved past the place. */
const MOST_DEATHS = 5;

/** A difficulty of 0.5 is this many deaths a column. */
const MIDDLE_RATE = 1.8 / 200;

/**
 * An S-curve that puts the levels of the first release near the difficulty asked of them. The power is 2.5,
 * spelt out because engines round a square root alike, but not `**`.
 */
function difficultyOf(deathsPerTry: number, columns: number): number {
  const rate = deathsPerTry / columns / MIDDLE_RATE;
  const odds = rate * rate * Math.sqrt(rate);
  return odds / (odds + 1);
}

/** The deaths so far. Tries are numbered from 0. */
interface Tally {
  deaths: number;
  readonly hasDied: Uint8Array;
  /** The tries that died at each tile, by its index. */
  readonly triesByTile: Map<number, number[]>;
}

function record({ width }: Stage, tally: Tally, tryIndex: number, { x, y }: Point, times: number): void {
  const at = y * width + x;
  if (!tally.triesByTile.has(at)) tally.triesByTile.set(at, []);
  tally.triesByTile.get(at)?.push(tryIndex);
  tally.hasDied[tryIndex] = 1;
  tally.deaths += times;
}

/** Has each try of a style make one move of its route. */
function tryMove(stage: Stage, tally: Tally, style: number, attempt: MoveAttempt, random: Random): void {
  for (let tryIndex = style; tryIndex < tally.hasDied.length; tryIndex += STYLES.length) {
    const death = attempt(random);
    if (!death) continue;
    let times = 1;
    while (times < MOST_DEATHS && attempt(random)) times++;
    record(stage, tally, tryIndex, placeOfDeath(stage, death), times);
  }
}

export function playtest(level: Level, tries: number, random: Random, keepAlive?: () => void): Playtest {
  const stage = createStage(level);
  const tally: Tally = { deaths: 0, hasDied: new Uint8Array(tries), triesByTile: new Map() };
  for (const [style, { prefersRunning, tick }] of STYLES.slice(0, tries).entries()) {
    const player = createPlayer(stage, prefersRunning);
    const { steps, blocks } = planRoute(player, tick, keepAlive);
    for (const block of blocks)
      for (let tryIndex = style; tryIndex < tries; tryIndex += STYLES.length)
        record(stage, tally, tryIndex, block, MOST_DEATHS);
    for (const { start, move } of steps) {
      keepAlive?.();
      tryMove(stage, tally, style, createAttempts(player, start, move), random);
    }
  }
  return {
    winRate: tally.hasDied.filter((died) => !died).length / tries,
    difficulty: difficultyOf(tally.deaths / tries, stage.width),
    deaths: gatherSpots(stage, tally.triesByTile),
  };
}
