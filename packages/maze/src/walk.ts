import type { GameState, Level, Point, Rules } from "@evolevel/contract";
import { MOVES } from "@evolevel/contract/helpers";
import { entranceOf, exitOf } from "./marks.js";
import { canPass, WALL } from "./tiles.js";

function move({ width, height, tiles }: Level, from: Point, { x, y }: Point): Point {
  const to = { x: from.x + x, y: from.y + y };
  const isInside = to.x >= 0 && to.x < width && to.y >= 0 && to.y < height;
  return isInside && canPass(tiles[from.y * width + from.x], tiles[to.y * width + to.x]) ? to : from;
}

/** The cell that a move leads to, or `from` if the move is blocked. `letter` must be L, R, U or D. */
export function walk(level: Level, from: Point, letter: string): Point {
  return move(level, from, MOVES[letter]);
}

function stateAt(level: Level, { x, y }: Point): GameState {
  const isWon = x === exitOf(level).x && y === exitOf(level).y && level.tiles[y * level.width + x] !== WALL;
  return isWon ? { x, y, result: "won" } : { x, y };
}

export const rules = {
  start: (level: Level): GameState => stateAt(level, entranceOf(level)),
  step(level: Level, state: GameState, direction: Point): GameState {
    const to = move(level, state, direction);
    return to === state ? state : stateAt(level, to);
  },
} satisfies Rules;
