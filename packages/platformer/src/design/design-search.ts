import type { ConfigInput } from "@evolevel/contract";

/** For the usual ten levels, this makes four demes for each kind of level. */
export const DEMES_PER_LEVEL = 1.6;

/** How the `design` fitness is best searched, whatever the encoding. A preset adds its own operators. */
export const DESIGN_SEARCH: ConfigInput = {
  population: 480,
  stop: { generations: 240 },
  algorithm: {
    name: "fi-2pop",
    constraint: "playShortfall",
    infeasibleShare: 0.1,
    elites: 1,
    familiesPerLevel: DEMES_PER_LEVEL,
  },
  selection: { name: "tournament", size: 4 },
  // Migrants would take over the demes that they join, and leave fewer different levels.
  migration: { migrants: 0 },
  fitness: { name: "design" },
  delivery: { distance: 0.6, among: 1, beaten: true, playtest: true, mix: "levelKind" },
};
