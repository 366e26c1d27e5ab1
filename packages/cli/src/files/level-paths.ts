import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@evolevel/core";

/** A file as it is, or the level files of a folder or a run folder. */
export function levelFilesAt(path: string): string[] {
  if (!existsSync(path) || !statSync(path).isDirectory()) return [path];
  const folder = existsSync(join(path, "levels")) ? join(path, "levels") : path;
  const names = readdirSync(folder).filter(
    (name) => /\.(txt|tmj|tmx|csv|map)$/i.test(name) && !/^(stats|summary|map|front)\.csv$/.test(name),
  );
  if (names.length === 0) {
    const first = join(path, "run-01");
    const advice = existsSync(first)
      ? `one of its runs, such as ${first}`
      : "a folder of .txt, .tmj, .tmx, .csv or .map files, or that of a run that delivered some";
    throw new InputError(`${folder} holds no level: name ${advice}.`);
  }
  return names.sort().map((name) => join(folder, name));
}
