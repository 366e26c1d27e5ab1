import { type Reading, type ReadLevelOptions, type Registry, readLevel, writeLevel } from "@evolevel/core";
import { warn } from "../terminal/output.js";
import { inFile } from "./each-file.js";
import { readText } from "./read-text.js";
import { withinTime } from "./within-time.js";

const MOST_MEBIBYTES = 16;

export interface LevelFile extends Reading {
  readonly file: string;
}

export function readLevelFile(registry: Registry, file: string, options: ReadLevelOptions): LevelFile {
  const reading = inFile(file, () => {
    const { text } = readText(file, MOST_MEBIBYTES);
    return withinTime("reader", () => readLevel(registry, text, options));
  });
  for (const warning of reading.warnings) warn(`${file}: ${warning}`);
  return { file, ...reading };
}

/** A level file in its domain's own format, to be stored in a config. */
export function readLevelForConfig(registry: Registry, file: string, legend?: string): string {
  const { domain, level } = readLevelFile(registry, file, { legend });
  return writeLevel(registry.domains.get(domain), level).text;
}
