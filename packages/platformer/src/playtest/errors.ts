// The simulated player's errors in carrying out its plan, called slips. Times are in ticks, and the same for every hero.
import type { Random } from "@evolevel/contract";
import { type Game, stepGame } from "../physics/game.js";
import type { Stage } from "../physics/stage.js";
import { type Move, makeMove, type Player } from "./moves.js";

/** The largest timing error at the start of a move, and (`LAG`) at a change of keys within a move. */
export const WIDEST_ERROR = 3;
const LAG = 2;
/** The reaction time, a quarter of a second: how long a move goes wrong before the player can correct it. */
const REACTION = 6;

/** In a lapse, the player starts a move late by its reaction time. */
const LAPSE_CHANCE = 0.03;
/** In a fumble, the player releases all keys in the air, at one of `FUMBLE_POINTS` points of a move. */
const FUMBLE_CHANCE = 0.25;
const FUMBLE_POINTS = 4;
/** The chance that the player notices in time that a move is going wrong. */
const ALERT_CHANCE = 0.9;

export interface MoveStart {
  /** The last few game states in which the move could have begun. The last is the planned one. */
  readonly games: readonly Game[];
  /** The keys that are held until the move begins. */
  readonly keys: number;
}

/** The slips that planning allows for: how late a move begins, and how late the keys change within the move. */
const FORESEEN_DELAYS = [1, -1, 2, -2, 3];
const FORESEEN_LAGS = [-LAG, LAG, LAG, -LAG, 0];

/** The game state in which the hero dies after a move, or undefined if the hero lives or a rescue move saves it. */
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

/** The game state in which a move begins `delay` ticks late. A negative delay is early. */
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

/** The result of a slip. */
interface Outcome {
  readonly death: Game | undefined;
  /** Whether the hero lives if the player corrects the move after its reaction time. */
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

/** Plays a move with a random slip. Returns the game state in which the hero dies, or undefined if it lives. */
export type MoveAttempt = (random: Random) => Game | undefined;

/** There are few slips, so each is simulated only once. The draws use only arithmetic that all engines round alike. */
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
    // With no slip the player follows its plan, which is safe.
    if (slip === 0) return undefined;
    let outcome = mistimings.get(slip);
    if (!outcome) {
      outcome = mistime(player, beginning(stage, start, delay), move, LAG * lags);
      mistimings.set(slip, outcome);
    }
    return isAlert && outcome.canBeSaved ? undefined : outcome.death;
  };
}
