import type { Preset } from "@evolevel/core";
import { CLASSIC_WEIGHTS } from "@evolevel/platformer";

export const presets: Readonly<Record<string, Preset>> = {
  "de-classic": {
    description: "the course framework's method on design elements",
    config: {
      encoding: "de",
      population: 480,
      stop: { generations: 50 },
      algorithm: { name: "generational", elites: 2 },
      selection: { name: "tournament", size: 4 },
      initialisers: [
        { name: "random", share: 0.9 },
        { name: "blank", share: 0.1 },
      ],
      crossover: "variable-point",
      mutations: [{ name: "perturb", chance: 0.1 }],
      fitness: { weights: CLASSIC_WEIGHTS, penalties: { stairsCount: { max: 5, amount: 2 } } },
    },
  },
};
