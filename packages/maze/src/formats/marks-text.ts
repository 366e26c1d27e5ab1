// The lines under a maze: `entrance: x,y`, `exit: x,y` and `checkpoints: x,y x,y`.
import type { Level, Marks, Point, Size } from "@evolevel/core";
import { splitLines } from "@evolevel/core/text-grid";
import { checkpointsOf, checkSize, entranceOf, exitOf, MOST_CHECKPOINTS, withAllMarks } from "../marks.js";

const MARK_LINE = /^\s*(entrance|exit|checkpoint)s?\s*:(.*)$/i;

/** The text with its mark lines made blank, so that the other lines keep their numbers. */
export function withoutMarks(text: string): string {
  return splitLines(text)
    .map((line) => (MARK_LINE.test(line) ? "" : line))
    .join("\n");
}

function readPoints(text: string, line: number, { width, height }: Size): Point[] {
  const words = text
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

/**
 * Gives a grid the marks that its text lists. `drawn` are those that the grid itself showed. Throws a
 * SyntaxError for a bad size or mark.
 */
export function withMarks(grid: Level, text: string, drawn: Marks = {}): Level {
  checkSize(grid);
  const marks: Record<string, readonly Point[]> = { ...drawn };
  splitLines(text).forEach((line, index) => {
    const [, word, rest] = MARK_LINE.exec(line) ?? [];
    if (!word) return;
    const name = word.toLowerCase().replace("checkpoint", "checkpoints");
    const points = [...(marks[name] ?? []), ...readPoints(rest, index + 1, grid)];
    const isEnd = name !== "checkpoints";
    if (isEnd ? points.length !== 1 : points.length > MOST_CHECKPOINTS) {
      const limit = isEnd ? `exactly one ${name}` : `at most ${MOST_CHECKPOINTS} checkpoints`;
      throw new SyntaxError(`Line ${index + 1} makes ${points.length} cells, but a maze has ${limit}.`);
    }
    marks[name] = points;
  });
  return withAllMarks({ ...grid, marks });
}

/** The lines for whatever differs from the defaults, after a blank line. */
export function writeMarks(level: Level, hasEndsDrawn = false): string {
  const format = ({ x, y }: Point): string => `${x},${y}`;
  const [entrance, exit] = [entranceOf(level), exitOf(level)].map(format);
  const checkpoints = checkpointsOf(level).map(format).join(" ");
  const lines = [
    !hasEndsDrawn && entrance !== "0,0" && `entrance: ${entrance}\n`,
    !hasEndsDrawn && exit !== `${level.width - 1},${level.height - 1}` && `exit: ${exit}\n`,
    checkpoints && `checkpoints: ${checkpoints}\n`,
  ].filter(Boolean);
  return lines.length > 0 ? `\n${lines.join("")}` : "";
}
