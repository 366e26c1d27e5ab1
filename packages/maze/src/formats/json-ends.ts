// The ends that JSON gives beside its grid, as in "start": [1, 0] or "goal": { "row": 6, "col": 7 }.
import type { Level, Marks, Point, Warn } from "@evolevel/contract";
import { isWall } from "./guess-ends.js";

type Fields = Readonly<Record<string, unknown>>;

const KEYS = {
  entrance: /^(start|entrance|entry|begin|source)_?(pos|position|point|cell)?$/i,
  exit: /^(end|exit|goal|finish|target|destination)_?(pos|position|point|cell)?$/i,
};

export function isEndKey(key: string): boolean {
  return Object.values(KEYS).some((pattern) => pattern.test(key));
}

function pointOf(value: unknown, isRowFirst: boolean): Partial<Record<"x" | "y", unknown>> {
  if (Array.isArray(value))
    return value.length === 2 ? { x: value[+isRowFirst], y: value[+!isRowFirst] } : {};
  const { x, y, row, col, column } = (value ?? {}) as Fields;
  return { x: x ?? col ?? column, y: y ?? row };
}

/** A pair is read as [x, y], unless only [row, column] puts the ends on open cells. */
export function jsonEnds(grid: Level, fields: Fields, warn: Warn): Marks {
  const given = Object.entries(KEYS).flatMap(([name, pattern]) =>
    Object.keys(fields)
      .filter((key) => pattern.test(key))
      .map((key) => ({ name, key })),
  );
  const isBelow = (value: unknown, limit: number): boolean =>
    Number.isInteger(value) && Number(value) >= 0 && Number(value) < limit;
  const inside = [false, true]
    .map((isRowFirst) => ({
      isRowFirst,
      points: given.map(({ key }) => pointOf(fields[key], isRowFirst) as Point),
    }))
    .filter(({ points }) => points.every(({ x, y }) => isBelow(x, grid.width) && isBelow(y, grid.height)));
  const keys = given.map(({ key }) => `"${key}"`).join(" and ");
  if (inside.length === 0)
    throw new SyntaxError(
      `Its ${keys} must be [x, y], from [0, 0] to [${grid.width - 1}, ${grid.height - 1}].`,
    );
  const open = inside.filter(({ points }) => !points.some((point) => isWall(grid, point)));
  const [{ isRowFirst, points }, other] = [...open, ...inside];
  if (open.length === 0) warn(`There is no route, since its ${keys} must be open cells.`);
  else if (isRowFirst) warn(`Read its ${keys} as [row, column], since [x, y] gives no open cells.`);
  else if (open.length > 1 && JSON.stringify(other.points) !== JSON.stringify(points))
    warn(`Read its ${keys} as [x, y]; if the row comes first, write { "row": 1, "col": 0 }.`);
  return Object.fromEntries(given.map(({ name }, place) => [name, [points[place]]]));
}
