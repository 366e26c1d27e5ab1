import {
  type Reading,
  type ReadLevelOptions,
  type Registry,
  readLevel,
  registryForConfig,
  type Values,
  writeLevel,
} from "@evolevel/core";
import { orUndefined } from "../or-undefined.js";
import { warn } from "../terminal/output.js";
import { textAt } from "./collections.js";
import { readConfigFile } from "./config-file.js";
import { inFile } from "./each-file.js";
import { configBeside } from "./run-of-level.js";
import { withinTime } from "./within-time.js";

export interface LevelFile extends Reading {
  /** Its path, or its address in a collection. */
  readonly file: string;
  /** Its title in a collection. */
  readonly title?: string;
}

export function readLevelFile(registry: Registry, file: string, options: ReadLevelOptions): LevelFile {
  const reading = inFile(file, () => {
    const { text, title, linesBefore = 0 } = textAt(registry, file);
    const read = (padding: number): Reading =>
      withinTime("reader", () => readLevel(registry, "\n".repeat(padding) + text, options));
    // A level of a collection that fails is read again at its place in the file, so that the error has the right line.
    return { ...((linesBefore > 0 && orUndefined(() => read(0))) || read(linesBefore)), title };
  });
  for (const warning of reading.warnings) warn(`${file}: ${warning}`);
  return { file, ...reading };
}

/** Returns a level file as text in its domain's own format, and the game settings of its map or its run folder. */
export function readLevelForConfig(
  registry: Registry,
  file: string,
  legend?: string,
): { readonly text: string; readonly game?: Values } {
  const path = configBeside(file);
  const run = path === undefined ? undefined : readConfigFile(path);
  const { domain, level } = readLevelFile(run ? registryForConfig(registry, run) : registry, file, {
    legend,
  });
  // A run without a `game` key used the default settings, so it gives `{}`. A file outside a run gives undefined.
  const game = level.game ?? (run && (run.game ?? {}));
  return { text: writeLevel(registry.domains.get(domain), level).text, game };
}
