// The protocol of an outside meter: it gets a line of JSON for each level, and answers with a line of JSON.

import type { Level, Metrics } from "@evolevel/contract";
import { quote, suggest } from "@evolevel/contract/helpers";
import type { OutsideMeter } from "../../setup/parts/fitness-parts.js";

/** Python writes these for numbers that JSON lacks. */
const NOT_FINITE = /(?<=:\s*)(NaN|-?Infinity)(?=\s*[,}])/g;

/** The request is pure ASCII, since a program on Windows may read its input in any code page. */
export function formatRequest({ symbols }: OutsideMeter, { tiles, ...level }: Level): string {
  const { width, height } = level;
  const rows = Array.from({ length: height }, (_, y) => {
    let row = "";
    for (let at = y * width; at < (y + 1) * width; at++) row += symbols[tiles[at]];
    return row;
  });
  const json = JSON.stringify({ width, height, rows, marks: level.marks, game: level.game });
  return `${json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)}\n`;
}

function parseObject(line: string): Record<string, unknown> {
  try {
    const value = JSON.parse(line.replace(NOT_FINITE, "null"));
    if (value?.constructor === Object) return value;
  } catch {}
  throw new Error(
    `it wrote ${quote(line)}, but must write one JSON object a line, as in {"shiny": 1}, and all else to standard error.`,
  );
}

/** A boolean counts as 0 or 1, and null as NaN. Any other value is ignored, or is an error if the metric is needed. */
export function parseAnswer({ needed, builtIn }: OutsideMeter, line: string): Metrics {
  const answer = parseObject(line.trim());
  const metrics: Metrics = {};
  for (const [name, value] of Object.entries(answer)) {
    if (typeof value === "number" || typeof value === "boolean") metrics[name] = Number(value);
    else if (value === null) metrics[name] = Number.NaN;
    else if (needed.includes(name))
      throw new Error(`it gave ${quote(value)} for ${quote(name)}, which is not a number.`);
  }
  const missing = needed.find((name) => !Object.hasOwn(metrics, name));
  if (missing === undefined) return metrics;
  throw new Error(
    `it gave no metric ${quote(missing)}; ${suggest(missing, [...Object.keys(metrics), ...builtIn])}`,
  );
}
