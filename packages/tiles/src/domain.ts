import type { Domain, GameParts, TileRole, Values } from "@evolevel/contract";
import { countOf } from "./grid/count-of.js";
import { checkLegend } from "./legend/check-legend.js";
import { legendOf } from "./legend/legend.js";
import { LEGEND } from "./legend/parameter.js";
import { createMeter, metricsOf } from "./metrics/metrics.js";

function forGame(game?: Values): GameParts {
  const legend = legendOf(game);
  const { kinds, things } = legend;
  const roles = kinds.map(({ name, isSolid }, tile): [string, TileRole] => [
    name,
    { ...(isSolid && { properties: { collides: true } }), ...(things.includes(tile) && { object: name }) },
  ]);
  return {
    legend: kinds.map(({ name, symbol, colour, max }) => ({
      name,
      symbol,
      colour,
      ...(max === 1 && { isUnique: true }),
    })),
    metrics: Object.fromEntries(metricsOf(legend).map(({ name, description }) => [name, description])),
    createMeter: (size, wanted) => createMeter(legend, size, wanted),
    invariants: {
      "each tile's count lies between its min and max": ({ tiles }) => {
        for (let tile = 0; tile < kinds.length; tile++) {
          const count = countOf(tiles, tile);
          if (count < kinds[tile].min || count > kinds[tile].max) return false;
        }
        return true;
      },
    },
    tiled: { tiles: Object.fromEntries(roles) },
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
