import type { Attempt, Level, Playtest } from "@evolevel/contract";
import { isFeasible } from "../common/scores.js";
import type { Parts } from "../setup/parts/parts.js";
import { genomeOf, type Place } from "./delivery/candidate.js";
import { type Candidates, candidatesOf, type Elites } from "./delivery/candidates.js";
import { type Choice, choose, countNear } from "./delivery/choose.js";
import { type Comparable, comparableOf } from "./delivery/difference.js";
import { hasPlaytests } from "./delivery/fairness.js";
import { interleaveGroups, measureGroups } from "./delivery/groups.js";
import { pickLevels } from "./delivery/pick.js";
import { CANDIDATES_PER_LEVEL, type PlayedCandidate, playCandidates } from "./delivery/play-candidates.js";
import { warnOfChangedScores, warnOfDelivery } from "./delivery/warnings.js";
import type { Description } from "./describe.js";
import type { Executor } from "./executor.js";
import { createDecoder } from "./individuals.js";
import type { RunState } from "./run-state.js";

export interface DeliveredLevel extends Place, Description {
  readonly level: Level;
  readonly genome: Uint8Array;
  readonly fitness: number;
  /** Present if the domain has a referee. Unless `delivery.beaten` is set, the solver searches only briefly. */
  readonly attempt?: Attempt;
  /** With `delivery.playtest` and in a campaign: the result of `playtestLevel` with default options. */
  readonly playtest?: Playtest;
}

export interface Delivery {
  /** Best first, or in a campaign easiest first. */
  readonly levels: readonly DeliveredLevel[];
  readonly warnings: readonly string[];
  readonly isCutShort: boolean;
}

/** Returns the candidates in the order in which to try them. */
async function orderCandidates(
  { config, parts, population }: RunState,
  elites: Elites,
  executor: Executor,
  cutOff: AbortSignal,
): Promise<Candidates> {
  const candidates = candidatesOf(parts, population, elites);
  if (candidates.isAll || !(config.delivery.mix || config.campaign)) return candidates;
  const list = await measureGroups(parts, candidates.list, executor, cutOff);
  // The order of a front's candidates already spreads them along it.
  return elites.front ? { ...candidates, list } : interleaveGroups(parts, list);
}

/** Has the workers write and measure the levels, in equal shares. */
async function describe(
  parts: Parts,
  picks: readonly PlayedCandidate[],
  executor: Executor,
): Promise<DeliveredLevel[]> {
  const size = Math.ceil(picks.length / executor.workers);
  const shares = Array.from({ length: Math.ceil(picks.length / size) || 0 }, (_, share) =>
    picks.slice(share * size, (share + 1) * size).map(({ genome }) => genome),
  );
  const described = (
    await Promise.all(shares.map((share) => executor.call(parts, "describe", share)))
  ).flat();
  return picks.map(({ level, genome, buffer, slot, attempt, playtest, cell, point }, place) => ({
    level,
    genome,
    fitness: buffer.fitness[slot],
    ...described[place],
    attempt,
    ...(playtest && { playtest }),
    ...(cell && { cell }),
    ...(point !== undefined && { point }),
  }));
}

/** Picks good levels that differ from each other, and has them played. At `cutOff`, returns the levels so far. */
export async function deliver(
  state: RunState,
  elites: Elites,
  executor: Executor,
  cutOff: AbortSignal,
): Promise<Delivery> {
  const { config, parts } = state;
  const { distance, mix } = config.delivery;
  const { list, eligible, isAll } = await orderCandidates(state, elites, executor, cutOff);
  const decode = createDecoder(parts);
  const { hasBackground } = parts.registry.domainOf(config.encoding.name);
  const compared = (level: Level): Comparable =>
    comparableOf(level, parts.evaluatorParts.kept, hasBackground);
  const comparableAt = (rank: number): Comparable => compared(decode(genomeOf(list[rank])));
  const choices = isAll
    ? list.map((_, rank) => ({ rank, isFar: false })).values()
    : choose({ count: list.length, eligible, distance, comparableAt, signal: cutOff });
  const open = (choice: Choice): PlayedCandidate => {
    const genome = genomeOf(list[choice.rank]);
    return { ...list[choice.rank], ...choice, genome, level: structuredClone(decode(genome)) };
  };

  const wanted = isAll ? list.length : config.levels;
  const preferred = mix || hasPlaytests(config) ? Math.ceil(CANDIDATES_PER_LEVEL * wanted) : wanted;
  const played = await playCandidates({ parts, executor, cutOff, choices, open, wanted, preferred });
  const picks = pickLevels(parts, played, wanted);

  const comparables = isAll ? [] : picks.map(({ level, isFar }) => ({ level: compared(level), isFar }));
  const near = await countNear(comparables, distance, cutOff);
  const isCutShort = cutOff.aborted;
  const anyFeasible = isFeasible(list[0].buffer, list[0].slot);
  const levels = await describe(parts, picks, executor);
  const warnings = warnOfDelivery(config, { wanted, picks, near, anyFeasible, isCutShort });
  return { levels, warnings: [...warnings, ...warnOfChangedScores(levels)], isCutShort };
}
