import {
  type Reading,
  type ReadLevelOptions,
  type Registry,
  readLevel,
  registryForConfig,
  type Values,
  writeLevel,
} from "@evolevel/core";
import { warn } from "../terminal/output.js";
import { readConfigFile } from "./config-file.js";
import { inFile } from "./each-file.js";
import { readText } from "./read-text.js";
import { configBeside } from "./run-of-level.js";
import { withinTime } from "./within-time.js";

export const MOST_LEVEL_MEBIBYTES = 16;

export interface LevelFile extends Reading {
  readonly file: string;
}

export function readLevelFile(registry: Registry, file: string, options: ReadLevelOptions): LevelFile {
  const reading = inFile(file, () => {
    const { text } = readText(file, MOST_LEVEL_MEBIBYTES);
    return withinTime("reader", () => readLevel(registry, text, options));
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
