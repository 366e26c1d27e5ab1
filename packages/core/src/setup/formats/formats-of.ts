import type { Domain } from "../../contract/domain.js";
import type { Format } from "../../contract/format.js";
import { gridFit, readGrid, writeGrid } from "./text-grid.js";

/** A domain's formats, or else the one that its legend implies. */
export function formatsOf({ formats, legend }: Domain): Readonly<Record<string, Format>> {
  if (formats) return formats;
  const alphabet = legend.map(({ symbol }) => symbol).join("");
  return {
    text: {
      fit: (text) => gridFit(text, alphabet),
      read: (text, warn) => readGrid(text, alphabet, warn),
      write: (level) => writeGrid(level, alphabet),
    },
  };
}
