import type { Selection } from "@evolevel/contract";
import { buildWheel, sliceAt } from "./wheel.js";

/** Pressure fades as fitness values draw together, and depends on where zero is. */
export const roulette: Selection = {
  description: "in proportion to fitness, shifted when some is negative",
  create: () => ({
    prepare: buildWheel,
    picker: (_fitness, _matings, wheel) => (_draw, random) => sliceAt(wheel, random.float()),
  }),
};
