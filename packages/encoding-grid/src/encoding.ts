import type { Encoding } from "@evolevel/core";
import { GENERATED_SIZES, INVARIANTS, repair } from "@evolevel/platformer";
import { onePoint, twoPoint } from "./crossovers/columns.js";
import { uniform } from "./crossovers/uniform.js";
import { blank } from "./initialisers/blank.js";
import { sparse } from "./initialisers/sparse.js";
import { redraw } from "./mutations/redraw.js";

export const grid: Encoding = {
  description: "a platformer level as its tiles",
  domain: "platformer",
  sizes: GENERATED_SIZES,
  create: (_settings, { width, height }) => ({
    genomeBytes: width * height,
    decode(genome, level) {
      level.tiles.set(genome);
      repair(level);
    },
  }),
  initialisers: { sparse, blank },
  crossovers: { "one-point": onePoint, "two-point": twoPoint, uniform },
  mutations: { redraw },
  invariants: INVARIANTS,
};
