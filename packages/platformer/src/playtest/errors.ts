// How the player's hands differ from his plans. Times are in ticks, and are the same for every hero.
import type { Random } from "@evolevel/contract";
import { type Game, stepGame } from "../physics/game.js";
import type { Stage } from "../physics/stage.js";
import { type Move, makeMove, type Player } from "./moves.js";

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
export interface MoveStart {
  /** The last few games in which he could have begun it. The last is the one that he means. */
  readonly games: readonly Game[];
  /** The keys that he holds until he does. */
  readonly keys: number;
}

/** The slips that he allows for when he plans: how late he begins a move, and how late he changes keys in it. */
const FORESEEN_DELAYS = [1, -1, 2, -2, 3];
const FORESEEN_LAGS = [-LAG, LAG, LAG, -LAG, 0];

/** The game in which he dies, unless a move has ended where some rescue keeps him alive. */
function deathAfter({ stage, rescues }: Player, game: Game): Game | undefined {
  if (game.status !== "playing") return game.status === "lost" ? game : undefined;
  let death: Game | undefined;
  for (const rescue of rescues) {
    const end = makeMove(stage, game, rescue);
    if (end.status !== "lost") return undefined;
    death ??= end;
  }
  return death;
}

/** The game in which he begins a move that late. Below 0 he is early. */
function beginning(stage: Stage, { games, keys }: MoveStart, delay: number): Game {
  let game = games[Math.max(0, games.length - 1 + Math.min(0, delay))];
  for (let tick = 0; tick < delay; tick++) game = stepGame(stage, game, keys);
  return game;
}

export function countDeadlySlips(player: Player, start: MoveStart, move: Move): number {
  const { stage } = player;
  let deadly = 0;
  for (let slip = 0; slip < FORESEEN_DELAYS.length; slip++) {
    const from = beginning(stage, start, FORESEEN_DELAYS[slip]);
    if (deathAfter(player, makeMove(stage, from, move, FORESEEN_LAGS[slip]))) deadly++;
  }
  return deadly;
}

/** What a slip comes to. */
interface Outcome {
  readonly death: Game | undefined;
  /** Whether he lives if he steers against it after his reaction time. */
  readonly canBeSaved: boolean;
}

function mistime(player: Player, from: Game, move: Move, lag: number): Outcome {
  const { stage, corrections } = player;
  const end = makeMove(stage, from, move, lag);
  const death = deathAfter(player, end);
  if (!death || end.tick - from.tick <= REACTION) return { death, canBeSaved: false };
  const seen = makeMove(stage, from, move, lag, REACTION);
  const canBeSaved = corrections.some((one) => !deathAfter(player, makeMove(stage, seen, one)));
  return { death, canBeSaved };
}

function fumble(player: Player, from: Game, move: Move, point: number): Outcome {
  const { stage, letGo } = player;
  const ticks = makeMove(stage, from, move).tick - from.tick;
  const held = makeMove(stage, from, move, 0, 1 + Math.floor(((point + 0.5) * ticks) / (FUMBLE_POINTS + 1)));
  return { death: deathAfter(player, makeMove(stage, held, letGo)), canBeSaved: false };
}

/** Plays a move with a random slip, and returns the game in which he dies, if he does. */
export type MoveAttempt = (random: Random) => Game | undefined;

/** There are few slips, so each is simulated only once. The draws use only what every engine rounds alike. */
export function createAttempts(player: Player, start: MoveStart, move: Move): MoveAttempt {
  const { stage } = player;
  const fumbles = new Map<number, Outcome>();
  const mistimings = new Map<number, Outcome>();
  return (random) => {
    if (random.chance(FUMBLE_CHANCE)) {
      const point = random.below(FUMBLE_POINTS);
      if (!fumbles.has(point)) fumbles.set(point, fumble(player, beginning(stage, start, 0), move, point));
      return fumbles.get(point)?.death;
    }
    // Small errors are the likeliest.
    const error = random.below(WIDEST_ERROR + 1) - random.below(WIDEST_ERROR + 1);
    const delay = error + (random.chance(LAPSE_CHANCE) ? REACTION : 0);
    const lags = random.between(-1, 1);
    const isAlert = random.chance(ALERT_CHANCE);
    const slip = 3 * delay + lags;
    // With no slip he follows his plan, which lives.
    if (slip === 0) return undefined;
    let outcome = mistimings.get(slip);
    if (!outcome) {
      outcome = mistime(player, beginning(stage, start, delay), move, LAG * lags);
      mistimings.set(slip, outcome);
    }
    return isAlert && outcome.canBeSaved ? undefined : outcome.death;
  };
}
