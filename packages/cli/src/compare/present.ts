import { join } from "node:path";
import { type Comparison, renderComparison } from "@evolevel/viewer/node";
import { replaceFile } from "../files/replace-file.js";
import { REPORT_FILE } from "../files/reported-levels.js";
import { formatColumns } from "../terminal/format.js";
import { print, printable, printJson } from "../terminal/output.js";

/** Rounds to `digits` significant digits, but never drops a digit before the decimal point. */
export function formatFigure(value: number, digits: number): string {
  if (!Number.isFinite(value)) return "none";
  return String(Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

/** Writes the page if there is a folder for it. Then prints `json` if given, or else the comparison's tables. */
export function present(comparison: Comparison, folder: string | undefined, json?: object): void {
  const page = folder === undefined ? undefined : join(folder, REPORT_FILE);
  if (page) replaceFile(page, renderComparison(comparison));
  if (json) printJson({ ...json, warnings: comparison.warnings, folder, page });
  else {
    for (const { title, rows, note } of comparison.tables) {
      const cells = rows.map((row) => row.map(printable));
      print(`${title}\n${formatColumns(cells, "  ")}\n${printable(note)}\n`);
    }
    print(page ? `Open ${printable(page)} to see more.` : "Give --out DIR for a page and a CSV file.");
  }
}
