// A grid in JSON: a list of rows, each a list of cells or a string, alone or inside an object.
import { isJson, type Json } from "../json/json.js";
import { checkBulk, checkRows } from "./lines.js";
import type { Words } from "./words.js";

type Row = string | readonly unknown[];

interface Found {
  readonly rows: readonly Row[];
  /** The objects that enclose the grid, outermost first. */
  readonly around: readonly Json[];
}

const isCell = (value: unknown): boolean => value === null || typeof value !== "object";
const isRow = (value: unknown): value is Row =>
  typeof value === "string" || (Array.isArray(value) && value.every(isCell));

function collect(value: unknown, around: readonly Json[], found: Found[]): void {
  if (Array.isArray(value)) {
    if (value.length > 1 && value.every(isRow)) found.push({ rows: value, around });
    else for (const item of value) if (!isCell(item)) collect(item, around, found);
  } else if (isJson(value)) {
    const inside = [...around, value];
    for (const key in value) collect(value[key], inside, found);
  }
}

/** Whether the rows look like coordinates, such as a solution. They count as the grid only if there is no other. */
function isPlaces({ rows }: Found): boolean {
  return rows.every((row) => typeof row !== "string" && row.length === 2);
}

export function readJsonGrid(value: unknown, words: Words): { lines: string[]; fields: Json } {
  const all: Found[] = [];
  collect(value, [], all);
  const found = all.every(isPlaces) ? all : all.filter((one) => !isPlaces(one));
  if (found.length === 0)
    throw new SyntaxError(
      "It is JSON, but holds neither a Tiled map nor a list of rows, as in [[0, 1], [0, 0]].",
    );
  if (found.length > 1)
    throw new SyntaxError(`It is JSON with ${found.length} grids, but a file must hold one level.`);
  const [{ rows, around }] = found;
  checkRows(rows.length);
  checkBulk(rows);
  const cellsOf = (row: Row): readonly unknown[] => (typeof row === "string" ? [...row] : row);
  const entries = around.flatMap((object) => Object.entries(object).slice(0, 100));
  return {
    lines: rows.map((row) =>
      cellsOf(row)
        .map((cell) => words.add(String(cell ?? "")))
        .join(""),
    ),
    fields: Object.fromEntries(
      entries.filter(([, field]) => field !== rows && !around.includes(field as Json)),
    ),
  };
}
