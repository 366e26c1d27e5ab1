// Adds one operator to the built-in maze-direct encoding, and one fitness function to go with it.
import type { FitnessFunction, Mutation, Plugin } from "@evolevel/core";

const mirror: Mutation = {
  description: "makes the right half of a maze the mirror image of the left",
  create:
    (_settings, { width }) =>
    (genome) => {
      for (let row = 0; row < genome.length; row += width) {
        for (let x = 0; x < width / 2; x++) genome[row + width - 1 - x] = genome[row + x];
      }
    },
};

const longAndLean: FitnessFunction<{ plainCost: number }> = {
  description: "the length of the solution, less a cost for open plains",
  parameters: { plainCost: { description: "moves that one open square costs", default: 0.2, min: 0 } },
  create: ({ plainCost }) => ({
    metrics: ["exitPath", "plains"],
    score: ({ exitPath, plains }) => (exitPath < 0 ? -1000 : exitPath - plainCost * plains),
  }),
};

const plugin: Plugin = {
  name: "mirror",
  apiVersion: 1,
  operators: { "maze-direct": { mutations: { mirror } } },
  fitnessFunctions: { "long-and-lean": longAndLean },
  presets: {
    mirror: {
      description: "symmetrical mazes",
      config: {
        preset: "maze-direct",
        size: "21x21",
        stop: { generations: 500 },
        mutations: ["flip", "mirror"],
        fitness: "long-and-lean",
      },
    },
  },
};

export default plugin;
