import type { Level, TileKind } from "@evolevel/core";
import chalk from "chalk";

/** A huge level would scroll the summary away, so only its top left is shown. */
const MOST_STRIPS = 4;
const MOST_ROWS = 64;

/** Draws a level in strips that fit the terminal: two tiles per character in colour, or else as symbols. */
export function viewLevel(
  { width, height, tiles }: Level,
  legend: readonly TileKind[],
  columns: number,
): string {
  const inColour = chalk.level > 1 && !process.env.NO_COLOR;
  const kindAt = (x: number, y: number): TileKind => legend[tiles[y * width + x]];
  const cell = (x: number, y: number): string => {
    if (!inColour) return kindAt(x, y).symbol;
    const upper = chalk.hex(kindAt(x, y).colour);
    return (y + 1 < height ? upper.bgHex(kindAt(x, y + 1).colour) : upper)("▀");
  };

  const stripWidth = Math.ceil(width / Math.ceil(width / columns));
  const strips: string[] = [];
  for (let left = 0; left < width && strips.length < MOST_STRIPS; left += stripWidth) {
    const lines: string[] = [];
    for (let y = 0; y < Math.min(height, MOST_ROWS); y += inColour ? 2 : 1) {
      lines.push(
        Array.from({ length: Math.min(stripWidth, width - left) }, (_, x) => cell(left + x, y)).join(""),
      );
    }
    strips.push(lines.join("\n"));
  }
  const isCut = width > stripWidth * MOST_STRIPS || height > MOST_ROWS;
  return strips.join("\n\n") + (isCut ? "\n(the level goes on)" : "");
}
