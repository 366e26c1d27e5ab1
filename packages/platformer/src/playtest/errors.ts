// How the player's hands differ from his plans. Times are in ticks, and are the same for every hero.
import type { Random } from "@evolevel/core";
import { type Game, stepGame } from "../physics/game.js";
import type { Stage } from "../physics/stage.js";
import { type Move, makeMove, type Repertoire } from "./moves.js";

/** The most by which he mistimes the start of a move, and a change of keys within one. */
export const WIDEST_ERROR = 3;
const LAG = 2;
/** His reaction time, a quarter of a second: how long a move goes wrong before he can steer against it. */
const REACTION = 6;

/** In a lapse he starts a move late by his reaction time. */
const LAPSE_CHANCE = 0.03;
/** In a fumble he lets go of all keys in the air, at one of this many points of a move. */
const FUMBLE_CHANCE = 0.25;
const FUMBLE_POINTS = 4;
/** How often he sees in time that a move goes wrong. */
const ALERT_CHANCE = 0.9;

/** Where a move begins. */
export interface Footing {
  /** The last few games in which he could have begun it. The last is the one that he means. */
  readonly games: readonly Game[];
  /** The keys that he holds until he does. */
  readonly keys: number;
}

export interface Slip {
  /** How late he begins a move, and how late he changes keys within it. Below 0 he is early. */
  readonly delay: number;
  readonly lag: number;
  /** Whether he sees in time that it goes wrong. */
  readonly isAlert?: boolean;
  /** The point at which he lets go, from 1. */
  readonly fumble?: number;
}

/** It uses only arithmetic that every engine rounds alike. Small errors are the likeliest. */
export function drawSlip(random: Random): Slip {
  if (random.chance(FUMBLE_CHANCE)) return { delay: 0, lag: 0, fumble: random.between(1, FUMBLE_POINTS) };
  const error = random.below(WIDEST_ERROR + 1) - random.below(WIDEST_ERROR + 1);
  return {
    delay: error + (random.chance(LAPSE_CHANCE) ? REACTION : 0),
    lag: LAG * random.between(-1, 1),
    isAlert: random.chance(ALERT_CHANCE),
  };
}

/** A small whole number that tells slips apart. */
export function indexOfSlip({ delay, lag, isAlert, fumble }: Slip): number {
  if (fumble) return fumble - 1;
  return FUMBLE_POINTS + 2 * (3 * (delay + WIDEST_ERROR) + lag / LAG + 1) + Number(isAlert === true);
}

/** The slips that he allows for when he plans. */
export const FORESEEN_SLIPS: readonly Slip[] = [
  { delay: 1, lag: -LAG },
  { delay: -1, lag: LAG },
  { delay: 2, lag: LAG },
  { delay: -2, lag: -LAG },
  { delay: 3, lag: 0 },
];

/** The game in which he dies, unless a move has ended where some rescue keeps him alive. */
function deathAfter(stage: Stage, game: Game, rescues: readonly Move[]): Game | undefined {
  if (game.status !== "playing") return game.status === "lost" ? game : undefined;
  let death: Game | undefined;
  for (const rescue of rescues) {
    const end = makeMove(stage, game, rescue);
    if (end.status !== "lost") return undefined;
    death ??= end;
  }
  return death;
}

/** Plays a move with a slip, and returns the game in which he dies, if he does. */
export function deathBy(
  stage: Stage,
  { games, keys }: Footing,
  move: Move,
  { delay, lag, isAlert, fumble }: Slip,
  { rescues, corrections, letGo }: Repertoire,
): Game | undefined {
  let game = games[Math.max(0, games.length - 1 + Math.min(0, delay))];
  for (let tick = 0; tick < delay; tick++) game = stepGame(stage, game, keys);
  const trail: Game[] = [];
  game = makeMove(stage, game, move, lag, isAlert || fumble ? trail : undefined);
  if (fumble)
    game = makeMove(stage, trail[Math.floor(((fumble - 0.5) * trail.length) / (FUMBLE_POINTS + 1))], letGo);
  const death = deathAfter(stage, game, rescues);
  if (!death || !isAlert || trail.length <= REACTION) return death;
  const isSavedBy = (correction: Move): boolean =>
    !deathAfter(stage, makeMove(stage, trail[REACTION - 1], correction), rescues);
  return corrections.some(isSavedBy) ? undefined : death;
}
