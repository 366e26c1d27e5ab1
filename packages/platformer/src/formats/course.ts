import type { Format } from "@evolevel/core";
import { gridFit, readGrid, writeGrid } from "@evolevel/core/text-grid";
import { LEGEND } from "../legend.js";
import { checkEnds, checkSize } from "./check-level.js";

const ALPHABET = LEGEND.map(({ symbol }) => symbol).join("");

export const course: Format = {
  fit: (text) => gridFit(text, ALPHABET),
  read(text, warn) {
    const level = readGrid(text, ALPHABET, warn);
    checkSize(level);
    checkEnds(level, warn);
    return level;
  },
  write(level, warn) {
    // The course's player needs exactly one of each.
    checkEnds(level, warn);
    return writeGrid(level, ALPHABET);
  },
};
