import type { Parameter } from "@evolevel/contract";
import { LEVEL_KINDS } from "@evolevel/platformer/search";

export function wholeNumber(description: string, usual: number, min: number, max: number): Parameter<number> {
  return { description, default: usual, min, max, integer: true };
}

export const PARAMETERS = {
  capacity: wholeNumber("the most elements per 200 columns", 256, 1, 1024),
  widestHole: wholeNumber("in tiles", 8, 1, 255),
  widestPlatform: wholeNumber("in tiles", 8, 1, 255),
  headroom: wholeNumber("stairs and pipes are at most the level's height less this", 4, 1, 8),
  kind: {
    description: "the kind of level that sections make; mixed follows a kept level or examples",
    default: "mixed",
    choices: ["mixed", ...LEVEL_KINDS],
  },
  cast: {
    description: "whether sections use all the game's tiles, and not just the course's twelve",
    default: false,
  },
};

/** The encoding's settings. */
export type Limits = { [Name in keyof typeof PARAMETERS]: (typeof PARAMETERS)[Name]["default"] };
