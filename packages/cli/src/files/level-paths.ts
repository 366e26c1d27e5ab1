import { existsSync, readdirSync } from "node:fs";
import { extname, join } from "node:path";
import { InputError, type Registry } from "@evolevel/core";
import { addressesIn } from "./collections.js";
import { gameOfFile, ownFormatsOf, registryOfFile } from "./file-games.js";
import { isFolder } from "./path-kind.js";

const TEXT_EXTENSIONS = [".txt", ".csv", ".map"];
const NOT_LEVELS = /^(stats|summary|map|front)\.csv$|\.solution\.json$/;

/** The levels of a file, a folder or a run folder. Each level of a collection has an address of its own. */
export function levelFilesAt(path: string, registry: Registry): string[] {
  return (isFolder(path) ? filesIn(path, registry) : [path]).flatMap((file) =>
    addressesIn(registryOfFile(registry, file), file),
  );
}

function filesIn(path: string, registry: Registry): string[] {
  const folder = existsSync(join(path, "levels")) ? join(path, "levels") : path;
  const added = Array.from(registry.formats, ([, { extensions }]) => extensions?.[0] ?? ".txt");
  const own = ownFormatsOf(registry).flatMap(([, { extensions = [] }]) => extensions);
  const known = [...new Set([".txt", ...added, ...own, ...TEXT_EXTENSIONS])];
  const names = readdirSync(folder).filter(
    (name) =>
      (known.includes(extname(name).toLowerCase()) || gameOfFile(registry, name)) && !NOT_LEVELS.test(name),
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
