import { existsSync, readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { warn } from "../terminal/output.js";
import { replaceFile } from "./replace-file.js";
import { type LevelSource, reportedLevels, reportOf } from "./reported-levels.js";

function freeNameFor(file: string): string {
  for (let count = 1; ; count++) {
    const path = file.replace(/txt$/, `edited${count > 1 ? `-${count}` : ""}.txt`);
    if (!existsSync(path)) return path;
  }
}

/**
 * Backs up each level that the user has edited or added since the last delivery, which the next would overwrite.
 * @param nextTexts What the next delivery writes, by path.
 */
export function keepEditedLevels(
  sources: readonly LevelSource[],
  nextTexts: ReadonlyMap<string, string>,
): void {
  const lookUp = reportedLevels();
  for (const source of sources) {
    const { file } = source;
    const report = statSync(reportOf(file), { throwIfNoEntry: false });
    const content = readFileSync(file);
    if (!report || content.toString() === nextTexts.get(file)) continue;
    // A report lists only the first levels. Any other level counts as edited if it is newer or has no picture.
    const isNewer = statSync(file).mtimeMs > report.mtimeMs || !existsSync(file.replace(/txt$/, "png"));
    if (!(lookUp(source)?.isEdited ?? isNewer)) continue;
    const copy = freeNameFor(file);
    replaceFile(copy, content);
    warn(`${file} was not as the run left it, and is kept as ${basename(copy)}.`);
  }
}
