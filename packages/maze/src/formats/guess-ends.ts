// Finds the ends that a file does not mark.
import type { Level, Point, Warn } from "@evolevel/contract";
import { entranceOf, exitOf, withAllMarks } from "../marks.js";
import { WALL } from "../tiles.js";

export const formatPoint = ({ x, y }: Point): string => `${x},${y}`;

export function isWall({ width, tiles }: Level, { x, y }: Point): boolean {
  return tiles[y * width + x] === WALL;
}

/** The cells of the edge, clockwise from the top left. */
export function edgeOf({ width, height }: Level): Point[] {
  const side = (length: number, pointAt: (step: number) => Point): Point[] =>
    Array.from({ length: length - 1 }, (_, step) => pointAt(step));
  return [
    ...side(width, (x) => ({ x, y: 0 })),
    ...side(height, (y) => ({ x: width - 1, y })),
    ...side(width, (step) => ({ x: width - 1 - step, y: height - 1 })),
    ...side(height, (step) => ({ x: 0, y: height - 1 - step })),
  ];
}

const inReadingOrder = (one: Point, other: Point): number => one.y - other.y || one.x - other.x;

/** The first cell of each gap in the outer wall that has no end yet. An edge over a third open is not an outer wall. */
function openingsOf(level: Level, taken: readonly Point[]): Point[] {
  const edge = edgeOf(level);
  if (edge.filter((point) => !isWall(level, point)).length * 3 > edge.length) return [];
  const start = edge.findIndex((point) => isWall(level, point));
  const gaps: Point[][] = [];
  for (const point of [...edge.slice(start), ...edge.slice(0, start)]) {
    if (isWall(level, point)) gaps.push([]);
    else gaps.at(-1)?.push(point);
  }
  const isTaken = ({ x, y }: Point): boolean =>
    taken.some((end) => Math.abs(end.x - x) + Math.abs(end.y - y) < 2);
  return gaps
    .filter((gap) => gap.length > 0 && !gap.some(isTaken))
    .map((gap) => gap.sort(inReadingOrder)[0])
    .sort(inReadingOrder);
}

/**
 * Fills in the entrance and the exit. An unmarked end is its corner or, if that is a wall, an opening in the frame.
 * @param saysCorners Whether to warn that the corners were guessed. In files that we write, they are not a guess.
 */
export function withEnds(level: Level, warn: Warn, saysCorners: boolean): Level {
  const ends = { entrance: entranceOf(level), exit: exitOf(level) };
  const names = ["entrance", "exit"] as const;
  const missing = names.filter((name) => !level.marks?.[name]);
  const walled = missing.filter((name) => isWall(level, ends[name]));
  const listOf = (some: typeof missing): string =>
    some.map((name) => `the ${name} ${formatPoint(ends[name])}`).join(" and ");
  const advice = `set ${missing.length > 1 ? "them" : "it"} with ${missing.map((name) => `"${name}: x,y"`).join(" and ")} under the maze, or with the letters S and E`;
  const taken = names.flatMap((name) => level.marks?.[name] ?? []);
  const openings = walled.length > 0 ? openingsOf(level, taken) : [];
  if (walled.length > 0 && openings.length === missing.length) {
    for (const [place, name] of missing.entries()) ends[name] = openings[place];
    warn(`Guessed ${listOf(missing)} from the openings in its frame; or ${advice}.`);
  } else if (walled.length > 0) {
    warn(
      `There is no route, since ${listOf(walled)} ${walled.length > 1 ? "are walls" : "is a wall"}; ${advice}.`,
    );
  } else if (missing.length > 0 && saysCorners) {
    warn(`Guessed ${listOf(missing)} from its corners; or ${advice}.`);
  }
  return withAllMarks({ ...level, marks: { ...level.marks, entrance: [ends.entrance], exit: [ends.exit] } });
}
