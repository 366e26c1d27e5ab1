import { type Reading, type Registry, readLevel, writeLevel } from "@evolevel/core";
import { warn } from "../terminal/output.js";
import { inFile } from "./each-file.js";
import { readText } from "./read-text.js";

const MOST_MEBIBYTES = 16;

export interface LevelFile extends Reading {
  readonly file: string;
}

export function readLevelFile(registry: Registry, file: string, format?: string): LevelFile {
  const reading = inFile(file, () => readLevel(registry, readText(file, MOST_MEBIBYTES).text, format));
  for (const warning of reading.warnings) warn(`${file}: ${warning}`);
  return { file, ...reading };
}

/** A level file in its domain's own format, to be stored in a config. */
export function readLevelForConfig(registry: Registry, file: string): string {
  const { domain, level } = readLevelFile(registry, file);
  return writeLevel(registry.domains.get(domain), level).text;
}
