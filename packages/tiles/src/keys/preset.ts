import type { Preset } from "@evolevel/contract";
import type { Entry } from "../legend/parameter.js";

const LEGEND: readonly Entry[] = [
  { name: "floor", symbol: "." },
  { name: "wall", symbol: "#", solid: true },
  { name: "player", symbol: "@", role: "player" },
  { name: "exit", symbol: ">", role: "goal" },
  { name: "spikes", symbol: "^", role: "hazard" },
  ...["yellow", "red", "blue", "green", "purple", "white"].flatMap((lock): Entry[] => [
    { name: `${lock}Key`, symbol: lock[0], role: "key", lock, max: 1 },
    { name: `${lock}Door`, symbol: lock[0].toUpperCase(), role: "door", lock, max: 1 },
  ]),
];

export const keysPreset: Preset = {
  description: "dungeons of rooms with locked doors; every door is needed, and no order of play traps you",
  config: {
    encoding: "keys",
    game: { legend: LEGEND },
    size: "41x25",
    population: 100,
    stop: { generations: 40 },
    algorithm: "hill-climbing",
    selection: "random",
    migration: { migrants: 0 },
    delivery: { distance: 0.15, among: 1 },
    crossover: "none",
    fitness: {
      weights: { moves: 0.05 },
      // Some walking back for a key is the point of the game, and much of it is a chore.
      // Rock between the rooms gives them different sizes and the dungeon an outline.
      targets: {
        openShare: { min: 0.36, max: 0.42, weight: 300 },
        spikesCount: { min: 6, max: 18, weight: 0.5 },
        backtracking: { min: 0.15, max: 0.3, weight: 200 },
      },
    },
  },
};
