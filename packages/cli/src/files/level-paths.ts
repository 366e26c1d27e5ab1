import { existsSync, readdirSync } from "node:fs";
import { extname, join } from "node:path";
import { InputError, type Registry } from "@evolevel/core";
import { isFolder } from "./path-kind.js";

const TEXT_EXTENSIONS = [".txt", ".csv", ".map"];
const NOT_LEVELS = /^(stats|summary|map|front)\.csv$|\.solution\.json$/;

/** The level files in a folder or a run folder. Any other path is returned as it is. */
export function levelFilesAt(path: string, { formats }: Registry): string[] {
  if (!isFolder(path)) return [path];
  const folder = existsSync(join(path, "levels")) ? join(path, "levels") : path;
  const added = Array.from(formats, ([, { extensions }]) => extensions?.[0] ?? ".txt");
  const known = [...new Set([".txt", ...added, ...TEXT_EXTENSIONS])];
  const names = readdirSync(folder).filter(
    (name) => known.includes(extname(name).toLowerCase()) && !NOT_LEVELS.test(name),
  );
  if (names.length === 0) {
    const first = join(path, "run-01");
    const advice = existsSync(first)
      ? `one of its runs, such as ${first}`
      : `a folder of ${known.slice(0, -1).join(", ")} or ${known.at(-1)} files, or that of a run that delivered some`;
    throw new InputError(`${folder} holds no level: name ${advice}.`);
  }
  return names.sort().map((name) => join(folder, name));
}
