import { InputError, type Reading, type Registry, readLevel } from "@evolevel/core";
import { complain, warn } from "../terminal/output.js";
import { inFile, readText } from "./read-text.js";

const MOST_MEBIBYTES = 16;

export interface LevelFile extends Reading {
  readonly file: string;
}

export function readLevelFile(registry: Registry, file: string): LevelFile {
  const reading = inFile(file, () => readLevel(registry, readText(file, MOST_MEBIBYTES)));
  for (const warning of reading.warnings) warn(`${file}: ${warning}`);
  return { file, ...reading };
}

/** Reports each file that cannot be read, and leaves it out, so that it hides no other's result. */
export function readLevelFiles(registry: Registry, files: readonly string[]): LevelFile[] {
  return files.flatMap((file) => {
    try {
      return [readLevelFile(registry, file)];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      complain(error.message);
      return [];
    }
  });
}
