import type { Selection } from "@evolevel/contract";
import { joinTables, prepareTable, splitTables } from "./table.js";

/** A part's share is its probability of being used for a generation. */
export const coinFlip: Selection = {
  description: "one of several selections, drawn anew each generation",
  combines: true,
  create: (_settings, parts) => ({
    prepare(fitness, matings, random) {
      const drawn = random.weighted(parts.map((part) => part.share));
      return joinTables([
        Float64Array.of(drawn),
        prepareTable(parts[drawn].selector, fitness, matings, random),
      ]);
    },
    picker(fitness, matings, table) {
      const [[drawn], own] = splitTables(table);
      return parts[drawn].selector.picker(fitness, matings, own);
    },
  }),
};
