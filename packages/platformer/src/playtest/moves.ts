// The moves of the simulated player. A move begins on the ground, and lasts until the hero can jump again.
import { advance, copyGame, type Game } from "../physics/game.js";
import { JUMP, LEFT, RIGHT, RUN } from "../physics/keys.js";
import type { Stage } from "../physics/stage.js";

/** Ends a move that never lands, such as one that bounces from shot to shot. */
export const LONGEST_MOVE = 400;

export interface Move {
  /** The steering keys before the tick `turn`, and from that tick on. */
  readonly first: number;
  readonly last: number;
  readonly turn: number;
  /** For how many ticks the jump key is held, and the fewest ticks that the move lasts. */
  readonly hold: number;
  readonly ticks: number;
  /** The planner's penalty for choosing this move over carrying on, in the usual hero's pixels. */
  readonly cost: number;
}

/** The simulated player on one stage. */
export interface Player {
  readonly stage: Stage;
  /** In order of rising cost. */
  readonly moves: readonly Move[];
  /** The moves to try when a move has not ended where it was meant to. */
  readonly rescues: readonly Move[];
  /** The ways to steer in the air when a move is seen to go wrong. */
  readonly corrections: readonly Move[];
  readonly letGo: Move;
}

/** Unless it prefers running, the player runs only where it must. Ticks are for the usual hero, and scaled for others. */
export function createPlayer(stage: Stage, prefersRunning: boolean): Player {
  const { motion, start, goalColumn } = stage;
  const stretch = (ticks: number): number => Math.ceil(ticks * motion.scale.time);
  const [on, back] = goalColumn < start.x ? [LEFT, RIGHT] : [RIGHT, LEFT];
  const [usual, other] = prefersRunning ? [on | RUN, on] : [on, on | RUN];
  const [high, low] = [motion.liftTicks + 1, stretch(3)];
  function move(cost: number, hold: number, first: number, turn = 0, last = first, ticks = 2): Move {
    return { first, last, turn: stretch(turn), hold, ticks: stretch(ticks), cost };
  }
  const leap = move(8, high, usual);
  const hop = move(12, low, usual);
  const brakedLeap = move(20, high, usual, 9, back);
  const straightUp = move(44, high, back, 4, 0);
  return {
    stage,
    moves: [
      move(0, 0, usual),
      leap,
      hop,
      move(16, high, other),
      brakedLeap,
      move(24, 0, other),
      move(28, high, usual, 6, 0),
      move(32, 0, back, 3, 0, 4),
      move(36, 0, usual, 2, back),
      move(40, high, 0, 5, on),
      straightUp,
      move(48, 0, 0, 0, 0, 8),
      move(56, low, usual, 4, back),
      move(64, 0, back | RUN, 0, back | RUN, 4),
      move(80, high, back),
      move(96, high, back | RUN, 6, on | RUN),
    ],
    rescues: [move(0, 0, back | RUN, 3, 0, 4), leap, brakedLeap, hop, straightUp],
    corrections: [move(0, high, on | RUN), move(0, high, 0), move(0, high, back | RUN, 6, 0)],
    letGo: move(0, 0, 0),
  };
}

/**
 * Returns the game after a move, or after `most` ticks of it. The jump key is released and the steering changes `lag`
 * ticks late. `takeOffs` is updated to hold the game states since the hero was last unable to jump.
 */
export function makeMove(
  stage: Stage,
  from: Game,
  move: Move,
  lag = 0,
  most = LONGEST_MOVE,
  takeOffs?: Game[],
): Game {
  const hold = move.hold > 0 ? Math.max(1, move.hold + lag) : 0;
  const game = copyGame(from);
  for (let tick = 0; tick < most && game.status === "playing"; tick++) {
    advance(stage, game, (tick < move.turn + lag ? move.first : move.last) | (tick < hold ? JUMP : 0));
    if (game.hero.isGrounded && game.hero.canJump) {
      takeOffs?.push(copyGame(game));
      if (tick + 1 >= move.ticks) break;
    } else if (takeOffs?.length) takeOffs.length = 0;
  }
  return game;
}
