import type { Preset } from "@evolevel/contract";
import type { Entry } from "../legend/parameter.js";

const LEGEND: readonly Entry[] = [
  { name: "floor", symbol: "-" },
  { name: "wall", symbol: "#", solid: true },
  { name: "target", symbol: ".", role: "target" },
  { name: "box", symbol: "$", role: "box" },
  { name: "player", symbol: "@", role: "player" },
  { name: "boxOnTarget", symbol: "*", role: "box", on: "target", colour: "#5fae5a" },
  { name: "playerOnTarget", symbol: "+", role: "player", on: "target" },
];

export const sokobanPreset: Preset = {
  description: "Sokoban puzzles that need many pushes, and many changes between boxes",
  config: {
    encoding: "sokoban",
    game: { legend: LEGEND },
    size: "10x10",
    population: 24,
    stop: { generations: 1500 },
    algorithm: { name: "hill-climbing", climbersPerLevel: 1.2, temperature: 4.5, cooling: 1500 },
    selection: "random",
    migration: { migrants: 0 },
    delivery: { distance: 0.15, among: 1 },
    crossover: { name: "none", children: 1 },
    fitness: { weights: { pushes: 1, boxChanges: 1 } },
  },
};
