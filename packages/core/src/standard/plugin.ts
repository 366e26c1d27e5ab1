import type { Plugin } from "@evolevel/contract";
import { fi2pop } from "./algorithms/fi-2pop.js";
import { generational } from "./algorithms/generational.js";
import { hillClimbing } from "./algorithms/hill-climbing.js";
import { mapElites } from "./algorithms/map-elites.js";
import { nsga2 } from "./algorithms/nsga-2.js";
import { steadyState } from "./algorithms/steady-state.js";
import { selections } from "./selections/index.js";

/** The built-in algorithms and selections. Every registry holds this plug-in. */
export const standardParts: Plugin = {
  name: "@evolevel/core",
  apiVersion: 1,
  givesWay: ["nsga-2", "hill-climbing"],
  algorithms: {
    generational,
    "steady-state": steadyState,
    "fi-2pop": fi2pop,
    "map-elites": mapElites,
    "nsga-2": nsga2,
    "hill-climbing": hillClimbing,
  },
  selections,
};
