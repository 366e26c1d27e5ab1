// Converts between a level and the form in which JSON stores it.
import type { Level } from "@evolevel/contract";
import type { PackedLevel } from "../page/page-data.js";

export function packLevel(level: Level): PackedLevel {
  return { ...level, tiles: Buffer.from(level.tiles).toString("base64") };
}

export function unpackLevel(level: PackedLevel): Level {
  return { ...level, tiles: Uint8Array.from(Buffer.from(level.tiles, "base64")) };
}
