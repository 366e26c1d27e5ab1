import type { GameState, Level, Point, Referee } from "@evolevel/contract";
import { MOVES, parseMoves } from "@evolevel/contract/helpers";
import { entranceOf, exitOf } from "./marks.js";
import { Flood, UNREACHED } from "./metrics/flood.js";
import { exitGap } from "./metrics/layout.js";
import { rules } from "./walk.js";

function letterBetween(from: Point, to: Point): string {
  return (
    Object.keys(MOVES).find(
      (letter) => from.x + MOVES[letter].x === to.x && from.y + MOVES[letter].y === to.y,
    ) ?? ""
  );
}

function progressOf(flood: Flood, level: Level): number {
  const [entrance, exit] = [entranceOf(level), exitOf(level)];
  const whole = Math.abs(entrance.x - exit.x) + Math.abs(entrance.y - exit.y);
  return Math.max(0, 1 - exitGap(flood, level) / Math.max(1, whole));
}

/** A solution is a letter a move: L, R, U or D. The search is exact, so it never answers "unknown". */
export const referee: Referee = {
  solve(level) {
    const flood = new Flood(level);
    flood.fill(level);
    let cell = flood.cellOf(exitOf(level));
    if (flood.distance[cell] === UNREACHED)
      return { verdict: "no route", progress: progressOf(flood, level) };
    const letters: string[] = [];
    for (; flood.distance[cell] > 0; cell = flood.nearer(cell)) {
      letters.push(letterBetween(flood.pointOf(flood.nearer(cell)), flood.pointOf(cell)));
    }
    return { verdict: "beaten", progress: 1, solution: letters.reverse().join("") };
  },
  replay: (level, solution) =>
    parseMoves(solution).reduce<GameState>(
      (state, move) => rules.step(level, state, move),
      rules.start(level),
    ).result === "won",
};
