import type { ConfigInput, Preset } from "@evolevel/contract";

const MATINGS = 500_000;

/** The search of Ashlock, Lee and McGuinness. A generation of it is half as many matings as individuals. */
function ashlock(population: number): ConfigInput {
  return {
    population,
    size: "30x30",
    stop: { generations: Math.ceil(MATINGS / (population / 2)) },
    algorithm: "steady-state",
    selection: { name: "tournament", size: 7 },
    fitness: { name: "exitPath" },
  };
}

export const presets: Readonly<Record<string, Preset>> = {
  maze: {
    description: "mazes to solve by hand: one long solution, many false turns, nothing out of reach",
    config: {
      encoding: "maze-direct",
      population: 200,
      size: "31x31",
      stop: { generations: 600 },
      algorithm: { name: "generational", elites: 1, familiesPerLevel: 1 },
      migration: { migrants: 0 },
      delivery: { among: 1, beaten: true },
      initialisers: ["spanning-tree"],
      crossover: "none",
      mutations: ["rewire", { name: "rewire", chance: 0.5 }],
      fitness: { weights: { exitPath: 0.2, falseTurnLure: 1, exitMembers: 5 } },
    },
  },
  "maze-front": {
    description: "NSGA-II: the trade-offs between a long solution and many deep false turns",
    config: {
      preset: "maze",
      algorithm: {
        name: "nsga-2",
        objectives: [{ metric: "exitPath" }, { metric: "falseTurnLure" }],
      },
      selection: { name: "tournament", size: 2 },
      delivery: { distance: 0 },
    },
  },
  "maze-longest": {
    description: "the longest solution that fits, by annealing regions of the path",
    config: {
      encoding: { name: "maze-direct", checkpoints: false },
      population: 4,
      levels: 4,
      size: "30x30",
      stop: { generations: 32 },
      // Elites would end the annealing too early. The best maze ever seen is still delivered.
      algorithm: { name: "generational", elites: 0 },
      initialisers: ["spanning-tree"],
      crossover: { name: "none", children: 1 },
      mutations: [
        // Small windows first: a large one has too many fillings while the path is still loose.
        { name: "reroute", effort: 0.5, window: 4, heat: 0, finalHeat: 0 },
        { name: "reroute", effort: 5, window: 6, heat: 0.16, finalHeat: 0.09 },
      ],
      fitness: { name: "exitPath" },
    },
  },
  "maze-direct": {
    description: "Ashlock's mazes as a bit a cell",
    config: {
      ...ashlock(120),
      encoding: "maze-direct",
      initialisers: [{ name: "sparse", rate: 0.05 }],
      crossover: { name: "uniform", rate: 0.05 },
      mutations: [{ name: "flip", rate: 0.01 }],
    },
  },
  "maze-chromatic": {
    description: "Ashlock's mazes as a colour a cell",
    config: {
      ...ashlock(120),
      encoding: "maze-chromatic",
      initialisers: ["yellow-green"],
      crossover: { name: "uniform", rate: 0.05 },
      mutations: [{ name: "recolour", rate: 0.01 }],
    },
  },
  "maze-positive": {
    description: "Ashlock's mazes as walls drawn on an empty grid",
    config: {
      ...ashlock(120),
      encoding: "maze-positive",
      initialisers: ["short"],
      crossover: "two-point",
      mutations: ["redraw"],
    },
  },
  "maze-negative": {
    description: "Ashlock's mazes as corridors and rooms dug from rock",
    config: {
      ...ashlock(1000),
      encoding: "maze-negative",
      initialisers: ["uniform"],
      crossover: "two-point",
      mutations: ["redraw"],
    },
  },
  "maze-automaton": {
    description: "Adams, Parekh and Louis's mazes, grown by a cellular automaton",
    config: {
      encoding: "maze-automaton",
      population: 100,
      size: "20x20",
      stop: { generations: 200 },
      algorithm: { name: "generational", elites: 2 },
      selection: "roulette",
      initialisers: ["random"],
      crossover: "two-point",
      mutations: [{ name: "flip", rate: 0.005 }],
      fitness: { weights: { exitPath: 1, culDeSacCount: 1 } },
    },
  },
};
