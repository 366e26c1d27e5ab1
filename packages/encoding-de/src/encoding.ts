import type { Encoding } from "@evolevel/contract";
import { GENERATED_SIZES, LEVEL_KINDS, REPAIRED_LEVEL } from "@evolevel/platformer/search";
import type { Limits } from "./bounds.js";
import { createCodec, ELEMENT_METRICS } from "./codec.js";
import { isWellFormed } from "./element-list.js";
import { column, variablePoint } from "./operators/crossovers.js";
import { echo } from "./operators/echo.js";
import { blank, randomElements } from "./operators/initialisers.js";
import { insert, remove } from "./operators/insert-and-delete.js";
import { perturb } from "./operators/perturb.js";
import { develop, tune } from "./operators/section-mutations.js";

export const de: Encoding<Limits> = {
  description: "a platformer level as a list of design elements",
  domain: "platformer",
  sizes: GENERATED_SIZES,
  parameters: {
    capacity: {
      description: "the most elements per 200 columns",
      default: 256,
      min: 1,
      max: 1024,
      integer: true,
    },
    widestHole: { description: "in tiles", default: 8, min: 1, max: 255, integer: true },
    widestPlatform: { description: "in tiles", default: 8, min: 1, max: 255, integer: true },
    headroom: {
      description: "stairs and pipes are at most the level's height less this",
      default: 4,
      min: 1,
      max: 8,
      integer: true,
    },
    kind: {
      description: "the kind of level that sections make; mixed follows a kept level or examples",
      default: "mixed",
      choices: ["mixed", ...LEVEL_KINDS],
    },
    cast: {
      description: "whether sections use all the game's tiles, and not just the course's twelve",
      default: false,
    },
  },
  create: createCodec,
  metrics: ELEMENT_METRICS,
  initialisers: { random: randomElements, blank },
  crossovers: { "variable-point": variablePoint, column },
  mutations: { perturb, insert, delete: remove, echo, develop, tune },
  invariants: {
    ...REPAIRED_LEVEL,
    "the elements are in order of x, and unused bytes are zero": (_level, genome) => isWellFormed(genome),
  },
};
