import type { Metrics } from "../contract/domain.js";
import type { Level } from "../contract/level.js";
import type { Attempt } from "../contract/referee.js";
import { viewGenome } from "../search/population-buffer.js";
import type { Parts } from "../setup/parts/parts.js";
import { bestFirst, type Candidate, type Place } from "./delivery/candidate.js";
import { candidatesOf, type Holders } from "./delivery/candidates.js";
import { type Choice, choose, countNear } from "./delivery/choose.js";
import { type Comparable, comparableOf } from "./delivery/difference.js";
import { warnOfDelivery } from "./delivery/warnings.js";
import type { Executor } from "./executor.js";
import { createDecoder } from "./individuals.js";
import type { RunState } from "./run-state.js";

/** How many levels may fail to be beaten, for each one wanted, before delivery gives up. */
const FAILURES_PER_LEVEL = 3;

/** The referee's effort on a level that need not be beaten. It beats most that can be, in a few milliseconds. */
const QUICK_EFFORT = 0.01;

export interface DeliveredLevel extends Place {
  readonly level: Level;
  readonly genome: Uint8Array;
  /** In its domain's own format. */
  readonly text: string;
  readonly fitness: number;
  /** All the metrics of its domain and its encoding. */
  readonly metrics: Metrics;
  /** If its domain has a referee. Unless `delivery.beaten` is set, the search for it is a short one. */
  readonly attempt?: Attempt;
}

export interface Delivery {
  /** Best first. */
  readonly levels: readonly DeliveredLevel[];
  readonly warnings: readonly string[];
  readonly isCutShort: boolean;
}

interface Chosen extends Candidate, Choice {
  readonly genome: Uint8Array;
  readonly level: Level;
  readonly attempt?: Attempt;
}

async function take<Item>(items: AsyncIterator<Item> | Iterator<Item>, count: number): Promise<Item[]> {
  const taken: Item[] = [];
  while (taken.length < count) {
    const next = await items.next();
    if (next.done) break;
    taken.push(next.value);
  }
  return taken;
}

/** Has the referee play a level, if there is one. A search that is cut off leaves no attempt. */
async function play(parts: Parts, pick: Chosen, executor: Executor, cutOff: AbortSignal): Promise<Chosen> {
  const { registry, config } = parts;
  const { domain } = registry.encodings.get(config.encoding.name);
  if (!registry.domains.get(domain).referee) return pick;
  const puzzle = { domain, level: pick.level, effort: config.delivery.beaten ? 1 : QUICK_EFFORT };
  try {
    return { ...pick, attempt: await executor.solve(registry, puzzle, config.hangSeconds, cutOff) };
  } catch (error) {
    if (cutOff.aborted && error === cutOff.reason) return pick;
    throw error;
  }
}

/** Has the workers write and measure the levels, a share each. */
async function describe(
  parts: Parts,
  picks: readonly Chosen[],
  executor: Executor,
): Promise<DeliveredLevel[]> {
  const size = Math.ceil(picks.length / executor.workers);
  const shares = Array.from({ length: Math.ceil(picks.length / size) || 0 }, (_, share) =>
    picks.slice(share * size, (share + 1) * size).map(({ genome }) => genome),
  );
  const described = (
    await Promise.all(shares.map((share) => executor.call(parts, "describe", share)))
  ).flat();
  return picks.map(({ level, genome, buffer, slot, attempt, cell, point }, place) => ({
    level,
    genome,
    fitness: buffer.fitness[slot],
    ...described[place],
    attempt,
    ...(cell && { cell }),
    ...(point !== undefined && { point }),
  }));
}

/** Picks good levels that differ from each other, and has them played. At `cutOff` it delivers what it has. */
export async function deliver(
  { config, parts, population }: RunState,
  holders: Holders,
  executor: Executor,
  cutOff: AbortSignal,
): Promise<Delivery> {
  const { beaten, distance } = config.delivery;
  const { list, eligible, isAll } = candidatesOf(parts, population, holders);
  const decode = createDecoder(parts);
  const genomeAt = (rank: number): Uint8Array => viewGenome(list[rank].buffer, list[rank].slot).slice();
  const compared = (level: Level): Comparable => comparableOf(level, parts.scoring.kept);
  const comparableAt = (rank: number): Comparable => compared(decode(genomeAt(rank)));
  const wanted = isAll ? list.length : config.levels;
  const choices = isAll
    ? list.map((_, rank) => ({ rank, isFar: false })).values()
    : choose({ count: list.length, eligible, distance, comparableAt, signal: cutOff });

  // A batch is as many as are still wanted, so the picks do not depend on the number of workers.
  const picks: Chosen[] = [];
  for (
    let failures = 0;
    picks.length < wanted && failures < FAILURES_PER_LEVEL * wanted && !cutOff.aborted;
  ) {
    const batch = (await take(choices, wanted - picks.length)).map(({ rank, isFar }): Chosen => {
      const genome = genomeAt(rank);
      return { ...list[rank], rank, isFar, genome, level: structuredClone(decode(genome)) };
    });
    if (batch.length === 0) break;
    for (const pick of await Promise.all(batch.map((one) => play(parts, one, executor, cutOff)))) {
      if (!beaten || pick.attempt?.verdict === "beaten") picks.push(pick);
      else failures++;
    }
  }

  picks.sort((one, other) => bestFirst(one, other) || one.rank - other.rank);
  const near = isAll
    ? 0
    : await countNear(
        picks.map(({ level, isFar }) => ({ level: compared(level), isFar })),
        distance,
        cutOff,
      );
  const isCutShort = cutOff.aborted;
  const anyFeasible = list[0].buffer.infeasibility[list[0].slot] === 0;
  return {
    levels: await describe(parts, picks, executor),
    warnings: warnOfDelivery(config, { wanted, found: picks.length, near, anyFeasible, isCutShort }),
    isCutShort,
  };
}
