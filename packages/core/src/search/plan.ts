import type { OffspringBatch, Scores, Turn } from "@evolevel/contract";
import { checkIndex } from "../common/check-index.js";
import { bestIndices } from "../common/ranking.js";
import { isSequential } from "../setup/parts/strategy.js";
import { prepareTable } from "../standard/selections/table.js";
import type { Breeder } from "./breeder.js";
import { IN_ALGORITHM, IN_ENGINE, SELECTING } from "./heartbeat.js";
import type { Batch } from "./jobs.js";
import type { Island } from "./population.js";
import { copyIndividual, scoresOf } from "./population-buffer.js";

const NO_SLOTS = new Int32Array(0);
const NO_VALUES = new Float64Array(0);

/** Returns the batches of a plan that have children. Throws if the plan is not valid. */
export function checkPlan(
  planned: readonly OffspringBatch[],
  parents: Scores,
  children: Scores,
): OffspringBatch[] {
  if (!Array.isArray(planned as unknown)) throw new TypeError("plan must return a list of batches");
  const batches = planned.filter(({ size }) => size !== 0);
  const total = batches.reduce((sum, { size }) => sum + checkIndex(size, 2 ** 31, "a batch's size"), 0);
  if (total !== children.fitness.length)
    throw new RangeError(
      `its batches have ${total} children in all, but must have ${children.fitness.length}`,
    );
  for (const { members, merit, elites = 0 } of batches) {
    if (!Number.isInteger(elites) || elites < 0)
      throw new RangeError(`it gave ${elites} as a number of elites`);
    const count = members?.length ?? parents.fitness.length;
    if (!(merit instanceof Float64Array) || merit.length !== count || count === 0)
      throw new RangeError("a batch needs possible parents, and a Float64Array with a merit for each");
    if (merit.includes(Number.NaN)) throw new RangeError("it gave NaN as a merit");
    for (let i = 0; members && i < count; i++) checkIndex(members[i], parents.fitness.length, "a member");
  }
  return batches;
}

/** Asks an island's algorithm who breeds, copies the elites, and has the selection prepare for the rest. */
export function planIsland(island: Island, place: number, turn: Turn<unknown>, breeder: Breeder): Batch[] {
  const { strategy, parents, children } = island;
  if (turn.generation === 0 || isSequential(strategy)) {
    const slots = children.fitness.length;
    const items = turn.generation === 0 ? slots : 1;
    const [members, merit, table] = [NO_SLOTS, NO_VALUES, NO_VALUES];
    return [{ island: place, items, firstStream: 0, firstSlot: 0, slots, members, merit, table }];
  }

  const { heartbeat, parts } = breeder;
  heartbeat.enter(IN_ALGORITHM);
  const offspring = checkPlan(strategy.plan(scoresOf(parents), turn), parents, children);

  const batches: Batch[] = [];
  let [firstSlot, firstStream] = [0, 0];
  for (const { size, members = NO_SLOTS, merit, elites = 0 } of offspring) {
    heartbeat.enter(IN_ENGINE);
    const best = bestIndices(merit, Math.min(elites, size - 1));
    for (const index of best) copyIndividual(parents, members[index] ?? index, children, firstSlot++);
    const slots = size - best.length;
    const items = Math.ceil(slots / parts.config.crossover.children);
    heartbeat.enter(SELECTING);
    // A copy, since a selection may reuse its table for the next batch.
    const prepared = prepareTable(parts.selector, merit, items, turn.random);
    const table = prepared.length > 0 ? new Float64Array(prepared) : NO_VALUES;
    batches.push({ island: place, items, firstStream, firstSlot, slots, members, merit, table });
    firstSlot += slots;
    firstStream += items;
  }
  heartbeat.enter(IN_ENGINE);
  return batches;
}
