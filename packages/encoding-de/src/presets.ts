import type { Choice, Preset } from "@evolevel/contract";
import { CLASSIC_WEIGHTS, DESIGN_SEARCH } from "@evolevel/platformer/search";
import { CLASSIC_KINDS } from "./kinds/classic.js";

/** Sections make most of the level. Pieces add detail, and supply more of a thing if the user asks for it. */
const INSERTED = {
  ...Object.fromEntries(CLASSIC_KINDS.map(({ name }) => [name, 0])),
  section: 3,
  pit: 0.3,
  lowPipe: 1,
  blockRun: 0.8,
  patrol: 1.5,
  coinRun: 1,
};

export const presets: Readonly<Record<string, Preset>> = {
  platformer: {
    description: "levels worth playing: open ground, treetops, caves and castles, each shown to be beatable",
    config: {
      ...DESIGN_SEARCH,
      population: 320,
      // Sections are seldom infeasible, and individuals that are bred only for feasibility drift into poor levels.
      algorithm: { ...(DESIGN_SEARCH.algorithm as Choice), infeasibleShare: 0 },
      selection: { name: "tournament", size: 7 },
      stop: { generations: 240 },
      encoding: { name: "de", capacity: 64 },
      initialisers: [{ name: "random", sections: 9.5, fewest: 0, most: 0, kinds: INSERTED }],
      crossover: "column",
      mutations: [
        { name: "insert", chance: 0.12, kinds: INSERTED },
        { name: "echo", chance: 0.02 },
        { name: "delete", chance: 0.08 },
        { name: "perturb", chance: 0.6, variances: { x: 0.25 }, local: true },
        { name: "develop", chance: 0.05 },
        { name: "tune", chance: 0.03 },
      ],
    },
    // A long level has more to get right.
    large: { tiles: 800 * 16, config: { stop: { generations: 480 } } },
  },
  adventure: {
    description:
      "the same, with one-way platforms, secrets, cannons, plants, spikes and eight kinds of enemy",
    config: { preset: "platformer", encoding: { name: "de", cast: true }, fitness: { name: "adventure" } },
  },
  "platformer-map": {
    description: "MAP-Elites: the best level for each mix of gaps and enemies",
    config: {
      preset: "platformer",
      algorithm: {
        name: "map-elites",
        constraint: "playShortfall",
        x: "gapDensity",
        xMax: 10,
        xCells: 10,
        y: "enemyDensity",
        yMax: 20,
        yCells: 10,
      },
      selection: "random",
      delivery: { distance: 0.4 },
    },
  },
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
