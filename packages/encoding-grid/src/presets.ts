import type { Preset } from "@evolevel/contract";
import { CLASSIC_WEIGHTS, DESIGN_SEARCH } from "@evolevel/platformer/search";

const NO_ELITES = { name: "generational", elites: 0 };

export const presets: Readonly<Record<string, Preset>> = {
  "platformer-grid": {
    description: "the levels of the platformer preset, evolved as tiles",
    config: {
      ...DESIGN_SEARCH,
      encoding: "grid",
      initialisers: ["furnished"],
      crossover: { name: "two-point", chance: 0.7 },
      mutations: [
        { name: "erase", chance: 0.3 },
        { name: "stamp", chance: 0.8 },
        { name: "slide", chance: 0.1 },
      ],
    },
  },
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
  "grid-checkerboard": {
    description: "checkerboard crossover, with a coin flip between roulette and truncation",
    config: {
      preset: "grid-classic",
      population: 100,
      algorithm: NO_ELITES,
      selection: { name: "coin-flip", of: ["roulette", { name: "truncation", divisor: 4 }] },
      initialisers: ["themed", "blank"],
      crossover: "checkerboard",
      mutations: ["scatter"],
      fitness: {
        weights: {
          negativeSpace: 2,
          emptyPercentage: 2,
          solvability: 4,
          pathPercentage: 0.2,
          linearity: -0.4,
        },
      },
    },
  },
  "grid-terrain": {
    description: "mutations that grow pipes, pits and platforms, under a jump constraint",
    config: {
      preset: "grid-classic",
      stop: { generations: 30 },
      algorithm: NO_ELITES,
      selection: { name: "pool", fraction: 1 / 3, of: [{ name: "tournament", size: 10 }] },
      initialisers: [
        { name: "sparse", share: 0.2 },
        { name: "blank", share: 0.8 },
      ],
      crossover: { name: "one-point", children: 1 },
      mutations: ["terrain", "jump-constraint"],
    },
  },
  "grid-neighbour": {
    description: "tiles mutate as their neighbours allow; half the children come from the best five",
    config: {
      preset: "grid-classic",
      population: 200,
      algorithm: NO_ELITES,
      selection: { name: "mix", of: [{ name: "truncation", count: 5 }, "random"] },
      crossover: { name: "one-point", shuffle: true },
      mutations: ["neighbour"],
    },
  },
  "grid-tidy": {
    description: "a small population, pairwise selection, and a mutation that tidies one tile",
    config: {
      preset: "grid-classic",
      population: 50,
      algorithm: { name: "generational", elites: 5 },
      selection: "pairwise",
      initialisers: [
        { name: "by-row", share: 0.9 },
        { name: "blank", share: 0.1 },
      ],
      mutations: ["tidy"],
    },
  },
};
