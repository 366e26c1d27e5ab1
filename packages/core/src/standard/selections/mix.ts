import type { Selection, SelectionPart } from "@evolevel/contract";
import { joinTables, prepareTable, splitTables } from "./table.js";

/** The first mating of each part, and then the number of matings. */
function boundaries(parts: readonly SelectionPart[], matings: number): number[] {
  let share = 0;
  const starts = parts.map((part) => {
    const start = Math.round(share * matings);
    share += part.share;
    return start;
  });
  return [...starts, matings];
}

/** Both parents of a mating come from the same part. */
export const mix: Selection = {
  description: "each of several selections makes its share of the children",
  combines: true,
  create: (_settings, parts) => ({
    prepare(fitness, matings, random) {
      const starts = boundaries(parts, matings);
      return joinTables(
        parts.map(({ selector }, i) => prepareTable(selector, fitness, starts[i + 1] - starts[i], random)),
      );
    },
    picker(fitness, matings, table) {
      const starts = boundaries(parts, matings);
      const pickers = splitTables(table).map((own, i) =>
        parts[i].selector.picker(fitness, starts[i + 1] - starts[i], own),
      );
      return (draw, random) => {
        let part = 0;
        while (draw >= 2 * starts[part + 1]) part++;
        return pickers[part](draw - 2 * starts[part], random);
      };
    },
  }),
};
