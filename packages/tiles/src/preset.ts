import type { Preset } from "@evolevel/contract";
import { DUNGEON } from "./legend/parameter.js";

export const preset: Preset = {
  description: "any game on a grid, from its legend; by default, small dungeons with a key and an exit",
  config: {
    encoding: "tiles",
    game: { legend: DUNGEON },
    population: 200,
    stop: { generations: 150 },
    algorithm: "hill-climbing",
    selection: "random",
    migration: { migrants: 0 },
    delivery: { distance: 0.25, among: 0.75 },
    initialisers: ["noise", "caves", "rooms", "maze"],
    crossover: "none",
    mutations: [
      { name: "change", chance: 0.05 },
      { name: "stroke", chance: 0.3 },
      { name: "grow", chance: 0.2 },
      { name: "move", chance: 0.3 },
      { name: "add", chance: 0.1 },
      { name: "remove", chance: 0.15 },
      { name: "join", chance: 0.5 },
    ],
    fitness: { weights: { layout: 1 } },
  },
};
