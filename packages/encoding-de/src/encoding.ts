import type { Encoding } from "@evolevel/contract";
import { GENERATED_SIZES, REPAIRED_LEVEL } from "@evolevel/platformer/search";
import { createCodec, ELEMENT_METRICS } from "./codec.js";
import { isWellFormed } from "./element-list.js";
import { column, variablePoint } from "./operators/crossovers.js";
import { echo } from "./operators/echo.js";
import { blank, randomElements } from "./operators/initialisers.js";
import { insert, remove } from "./operators/insert-and-delete.js";
import { perturb } from "./operators/perturb.js";
import { develop, tune } from "./operators/section-mutations.js";
import { type Limits, PARAMETERS } from "./parameters.js";

export const de: Encoding<Limits> = {
  description: "a platformer level as a list of design elements",
  domain: "platformer",
  sizes: GENERATED_SIZES,
  parameters: PARAMETERS,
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
