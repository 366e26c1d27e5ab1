// The lines under a maze: `entrance: x,y`, `exit: x,y` and `checkpoints: x,y x,y`.
import type { Level, Point, Size } from "@evolevel/contract";
import { splitLines } from "@evolevel/formats";
import { checkpointsOf, checkSize, entranceOf, exitOf, MOST_CHECKPOINTS } from "../marks.js";
import { formatPoint, isWall } from "./guess-ends.js";

const MARK_LINES = /^[ \t]*(entrance|exit|checkpoint)s?[ \t]*:(.*)$/gim;

/** The most characters that are read from one line. The longest valid list of checkpoints is far shorter. */
const LONGEST_LIST = 2000;

/** The text with its mark lines made blank, so that the other lines keep their numbers. */
export function withoutMarks(text: string): string {
  return text.replace(MARK_LINES, "");
}

function readPoints(text: string, line: number, { width, height }: Size): Point[] {
  const words = text
    .trim()
    .slice(0, LONGEST_LIST)
    .replace(/[();]/g, " ")
    .split(",")
    .map((part) => part.trim())
    .join(",")
    .split(/\s+/);
  return words.filter(Boolean).map((word) => {
    const [, x, y] = /^(\d+),(\d+)$/.exec(word)?.map(Number) ?? [];
    if (x < width && y < height) return { x, y };
    throw new SyntaxError(
      `Line ${line} holds ${JSON.stringify(word.slice(0, 20))}, but a cell is x,y from 0,0 to ${width - 1},${height - 1}.`,
    );
  });
}

/** Adds the marks that a grid's text lists. Throws a SyntaxError for a bad size or mark. */
export function withMarks(grid: Level, text: string): Level {
  checkSize(grid);
  const marks: Record<string, readonly Point[]> = { ...grid.marks };
  let line = 1;
  let counted = 0;
  for (const { 1: word, 2: rest, index } of text.matchAll(MARK_LINES)) {
    line += splitLines(text.slice(counted, index)).length - 1;
    counted = index;
    const name = word.toLowerCase().replace("checkpoint", "checkpoints");
    const points = [...(marks[name] ?? []), ...readPoints(rest, line, grid)];
    const isEnd = name !== "checkpoints";
    if (isEnd ? points.length !== 1 : points.length > MOST_CHECKPOINTS) {
      const limit = isEnd ? `exactly one ${name}` : `at most ${MOST_CHECKPOINTS} checkpoints`;
      throw new SyntaxError(`Line ${line} makes ${points.length} cells, but a maze has ${limit}.`);
    }
    marks[name] = points;
  }
  return { ...grid, marks };
}

/** The mark lines, after a blank line. With "usual", an end in its default corner is left out, unless that is a wall. */
export function writeMarks(level: Level, ends: "usual" | "drawn" | "stated" = "usual"): string {
  const corners = { ...level, marks: undefined };
  const lines = Object.entries({ entrance: entranceOf, exit: exitOf }).flatMap(([name, endOf]) => {
    const place = formatPoint(endOf(level));
    const isImplied = place === formatPoint(endOf(corners)) && !isWall(level, endOf(level));
    return ends === "drawn" || (ends === "usual" && isImplied) ? [] : `${name}: ${place}\n`;
  });
  const checkpoints = checkpointsOf(level).map(formatPoint).join(" ");
  if (checkpoints) lines.push(`checkpoints: ${checkpoints}\n`);
  return lines.length > 0 ? `\n${lines.join("")}` : "";
}
