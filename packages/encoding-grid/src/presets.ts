import type { Preset } from "@evolevel/core";
import { CLASSIC_WEIGHTS } from "@evolevel/platformer";

export const presets: Readonly<Record<string, Preset>> = {
  "grid-classic": {
    description: "the course framework's method on tiles",
    config: {
      encoding: "grid",
      population: 480,
      stop: { generations: 50 },
      algorithm: { name: "generational", elites: 2 },
      selection: { name: "tournament", size: 4 },
      initialisers: [
        { name: "sparse", share: 0.9 },
        { name: "blank", share: 0.1 },
      ],
      crossover: "one-point",
      mutations: [{ name: "redraw", rate: 0.005 }],
      fitness: { weights: CLASSIC_WEIGHTS },
    },
  },
};
