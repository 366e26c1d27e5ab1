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
  "de-vertical": {
    description: "design elements that move farther up and down, with a penalty on holes",
    config: {
      preset: "de-classic",
      population: 200,
      algorithm: { name: "generational", elites: 0 },
      selection: { name: "mix", of: [{ name: "truncation", count: 5 }, "random"] },
      mutations: [
        { name: "perturb", chance: 0.1, variances: { blockRow: 4, questionBlockRow: 4, pipeHeight: 4 } },
      ],
      fitness: { weights: { linearity: -0.25 }, penalties: { holeCount: { max: 6, amount: 2 } } },
    },
  },
  "de-varied": {
    description: "design elements with more mutation, more stairs and a reward for jumps over gaps",
    config: {
      preset: "de-classic",
      population: 50,
      algorithm: { name: "generational", elites: 5 },
      selection: "pairwise",
      mutations: [{ name: "perturb", chance: 0.2 }],
      fitness: {
        weights: { negativeSpace: 0.4, meaningfulJumps: 0.15 },
        penalties: { stairsCount: { max: 10, amount: 2 } },
      },
    },
  },
};
