import { bestIndices } from "../common/ranking.js";
import { UNSCORED } from "../common/scores.js";
import { shuffle } from "../common/shuffle.js";
import type { MigrationConfig } from "../contract/config.js";
import type { Random } from "../contract/random.js";
import type { Island } from "../search/island.js";
import { type Bank, copyIndividual, createBank } from "../search/population-buffer.js";

/** Islands stand in a circle and each sends to the next. A topology says in what order they stand. */
const TOPOLOGIES: Readonly<
  Record<MigrationConfig["topology"], (order: Float64Array, random: Random) => Float64Array>
> = {
  ring: (order) => order,
  random: shuffle,
};

/** The feasible with the best fitness. An archive's best never change, so it sends some at random. */
function emigrantsOf({ parents, strategy }: Island, count: number, random: Random): Bank {
  const merit = parents.fitness.map((fitness, slot) => {
    if (fitness === UNSCORED || parents.infeasibility[slot] > 0) return UNSCORED;
    return strategy.archive ? random.float() : fitness;
  });
  const slots = bestIndices(merit, count).filter((slot) => merit[slot] !== UNSCORED);
  const emigrants = createBank(slots.length, parents.genomeBytes);
  for (const [place, slot] of slots.entries()) copyIndividual(parents, slot, emigrants, place);
  return emigrants;
}

function settle(immigrants: Bank, { parents, strategy }: Island): void {
  if (strategy.archive) {
    strategy.archive.admit(immigrants, parents);
    return;
  }
  const badness = parents.fitness.map((fitness, slot) =>
    parents.infeasibility[slot] > 0 ? Number.MAX_VALUE : -fitness,
  );
  for (const [place, slot] of bestIndices(badness, immigrants.fitness.length).entries())
    copyIndividual(immigrants, place, parents, slot);
}

/** Copies of each island's best replace the worst of the next. All leave before any arrives. */
export function migrate(
  islands: readonly Island[],
  { migrants, topology }: MigrationConfig,
  random: Random,
): void {
  const circle = Array.from(
    TOPOLOGIES[topology](Float64Array.from(islands.keys()), random),
    (number) => islands[number],
  );
  const parties = circle.map((island) => emigrantsOf(island, migrants, random));
  for (const [place, party] of parties.entries()) settle(party, circle[(place + 1) % circle.length]);
}
