// The entry point of @evolevel/maze/search: all that a worker thread needs of the game.
import type { Plugin } from "@evolevel/contract";
import manifest from "../package.json" with { type: "json" };
import { automaton } from "./encodings/automaton/encoding.js";
import { chromatic } from "./encodings/chromatic.js";
import { direct } from "./encodings/direct/encoding.js";
import { negative } from "./encodings/indirect/negative.js";
import { positive } from "./encodings/indirect/positive.js";
import { fitnessFunctions } from "./fitness-functions.js";
import { presets } from "./presets.js";
import { maze } from "./search-domain.js";

const plugin: Plugin = {
  name: manifest.name,
  version: manifest.version,
  apiVersion: 1,
  givesWay: ["maze-front"],
  domains: { maze },
  encodings: {
    "maze-direct": direct,
    "maze-chromatic": chromatic,
    "maze-positive": positive,
    "maze-negative": negative,
    "maze-automaton": automaton,
  },
  fitnessFunctions,
  presets,
};

export default plugin;
