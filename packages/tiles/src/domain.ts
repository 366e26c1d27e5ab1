import type { Domain, GameParts, Level, TileRole, Values } from "@evolevel/contract";
import { formatsOf } from "./formats/formats.js";
import { checkLegend } from "./legend/check-legend.js";
import { type Legend, legendOf } from "./legend/legend.js";
import { LEGEND } from "./legend/parameter.js";
import { createMeter, metricsOf } from "./metrics/metrics.js";
import { createSolutionMeter, solutionMetricsOf } from "./metrics/solution-metrics.js";
import { refereeOf } from "./solver/solve.js";

/** A box on a target counts as a box and as a target, and likewise for a player. */
function hasRightCounts({ kinds }: Legend, { tiles }: Level): boolean {
  const counts = kinds.map(() => 0);
  for (const tile of tiles) {
    const { variantOf, ground } = kinds[tile];
    counts[variantOf ?? tile]++;
    if (variantOf !== undefined) counts[ground]++;
  }
  return kinds.every(
    ({ min, max, variantOf }, tile) =>
      variantOf !== undefined || (counts[tile] >= min && counts[tile] <= max),
  );
}

function tileRolesOf({ kinds, terrain }: Legend): Record<string, TileRole> {
  return Object.fromEntries(
    kinds.map(({ name, isSolid, role, lock }, tile) => {
      const properties = { ...(isSolid && { collides: true }), ...(role && { role }), ...(lock && { lock }) };
      return [name, { properties, ...(!terrain.includes(tile) && { object: name }) }];
    }),
  );
}

function forGame(game?: Values): GameParts {
  const legend = legendOf(game);
  const { kinds, hasRoles } = legend;
  const metrics = {
    ...Object.fromEntries(metricsOf(legend).map(({ name, description }) => [name, description])),
    ...solutionMetricsOf(legend),
  };
  return {
    legend: kinds.map(({ name, symbol, colour, max }) => ({
      name,
      symbol,
      colour,
      ...(max === 1 && { isUnique: true }),
    })),
    metrics,
    createMeter(size, wanted) {
      const ofLayout = createMeter(legend, size, wanted);
      // A run's search asks for a few metrics. Only `measure` and delivery ask for all.
      const ofSolution = createSolutionMeter(
        legend,
        size,
        wanted,
        wanted.size === Object.keys(metrics).length,
      );
      return (level, values) => {
        ofLayout(level, values);
        ofSolution(level, values);
      };
    },
    invariants: {
      "each tile's count lies between its min and max": (level) => hasRightCounts(legend, level),
    },
    tiled: { tiles: tileRolesOf(legend) },
    formats: formatsOf(legend),
    referee: hasRoles ? refereeOf(legend) : undefined,
    infeasibility: hasRoles ? "unsolved" : undefined,
    mustBeBeaten: hasRoles,
    mayBeUnknown: Object.keys(solutionMetricsOf(legend)),
  };
}

export const domain: Domain = {
  description: "any game on a grid, given its legend",
  parameters: { legend: LEGEND },
  checkGame: ({ legend }) => checkLegend(legend),
  defaultSize: { width: 24, height: 16 },
  hasBackground: false,
  art: () => import("./art.js"),
  forGame,
  ...forGame(),
};
