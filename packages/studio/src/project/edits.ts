// Edits of a project. Each takes tiles by index and returns the edited project, leaving the original unchanged.
import type { Level, Point } from "@evolevel/core/browser";
import type { Project } from "./project.js";

function filled(bytes: Uint8Array, tiles: readonly number[], value: number): Uint8Array {
  if (tiles.every((at) => bytes[at] === value)) return bytes;
  const copy = bytes.slice();
  for (const at of tiles) copy[at] = value;
  return copy;
}

export function setLocks(project: Project, tiles: readonly number[], isLocked: boolean): Project {
  const locks = filled(project.locks, tiles, Number(isLocked));
  return locks === project.locks ? project : { ...project, locks };
}

/** Paints tiles and locks them. */
export function paint(project: Project, tiles: readonly number[], tile: number): Project {
  const painted = filled(project.level.tiles, tiles, tile);
  const isSame = painted === project.level.tiles;
  return setLocks(
    isSame ? project : { ...project, level: { ...project.level, tiles: painted } },
    tiles,
    true,
  );
}

/** Puts a mark, such as a maze's exit, on a tile of floor. */
export function moveMark(project: Project, mark: string, point: Point, floor: number): Project {
  const { level } = project;
  const moved = { ...project, level: { ...level, marks: { ...level.marks, [mark]: [point] } } };
  return paint(moved, [point.y * level.width + point.x], floor);
}

/** Moves a tile of which a level has only one, and leaves floor at its old position. */
export function moveTile(project: Project, tile: number, at: number, floor: number): Project {
  const tiles = project.level.tiles.map((one) => (one === tile ? floor : one));
  return paint({ ...project, level: { ...project.level, tiles } }, [at], tile);
}

/** Frees some tiles and locks all others. It clears the parents, whose children would vary little in those tiles. */
export function freeOnly(project: Project, tiles: readonly number[]): Project {
  const locks = new Uint8Array(project.locks.length).fill(1);
  return setLocks({ ...project, locks, parents: [] }, tiles, false);
}

/** Copies a suggestion's tiles into every position that is not locked. */
export function adopt(project: Project, suggestion: Level): Project {
  const { level, locks } = project;
  const tiles = level.tiles.map((tile, at) => (locks[at] ? tile : suggestion.tiles[at]));
  return { ...project, level: { ...level, tiles } };
}

export function sameMarks(one: Pick<Level, "marks">, other: Pick<Level, "marks">): boolean {
  return JSON.stringify(one.marks) === JSON.stringify(other.marks);
}

/** Whether the suggestions for one project suit another too. */
export function needsSameSearch(one: Project, other: Project): boolean {
  const [{ tiles }, { tiles: others }] = [one.level, other.level];
  return (
    one.config === other.config &&
    one.locks.every((lock, at) => lock === other.locks[at] && (!lock || tiles[at] === others[at])) &&
    sameMarks(one.level, other.level)
  );
}
