import type { Subject } from "../art/painter.js";
import type { LevelData } from "./page-data.js";

/** A level of the page, with its tiles unpacked. */
export type Entry = Omit<LevelData, "level"> & Subject;

export function unpack(data: LevelData): Entry {
  const tiles = Uint8Array.from(atob(data.level.tiles), (character) => character.charCodeAt(0));
  return { ...data, level: { ...data.level, tiles } };
}
