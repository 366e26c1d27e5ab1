// All that a run asks of an executor besides epochs. Each takes and returns plain data, and calls plug-ins.
import type { Metrics } from "../contract/domain.js";
import type { Level } from "../contract/level.js";
import type { Attempt, Referee } from "../contract/referee.js";
import type { Breeder } from "../search/breeder.js";
import { createEvaluator } from "../search/evaluator.js";
import { type Heartbeat, SOLVING, WRITING } from "../search/heartbeat.js";
import { Population } from "../search/population.js";
import { writeLevel } from "../setup/formats/write-level.js";
import { createScoring, STAGE } from "../setup/parts/scoring.js";
import type { Registry } from "../setup/registry/registry.js";
import { insert } from "./arrivals.js";
import { migrate } from "./migration.js";
import type { Change, Position } from "./position.js";
import { rescore } from "./rescore.js";

/** The text and all the metrics of each genome's level. */
function describe(
  { parts: { registry, config }, heartbeat }: Breeder,
  genomes: readonly Uint8Array[],
): { readonly text: string; readonly metrics: Metrics }[] {
  const scoring = createScoring(registry, config, "everything");
  const evaluator = createEvaluator(scoring, heartbeat);
  return genomes.map((genome) => {
    const level = evaluator.measure(genome);
    heartbeat.enter(WRITING);
    const { text } = writeLevel(registry.domainOf(config.encoding.name), level);
    return { text, metrics: { ...scoring.metrics } };
  });
}

/** The metrics by which delivery sorts each genome's level. */
function sort(
  { parts: { registry, config }, heartbeat }: Breeder,
  genomes: readonly Uint8Array[],
): { readonly mix?: number; readonly stage?: number }[] {
  const { mix } = config.delivery;
  const stage = config.campaign ? STAGE : undefined;
  // Without the fitness, only these are measured.
  const scoring = createScoring(registry, { ...config, fitness: {} }, [mix ?? [], stage ?? []].flat());
  const evaluator = createEvaluator(scoring, heartbeat);
  return genomes.map((genome) => {
    evaluator.measure(genome);
    return { ...(mix && { mix: scoring.metrics[mix] }), ...(stage && { stage: scoring.metrics[stage] }) };
  });
}

/** For a migration that its epoch did not make: one on a cluster, or one that a fault cut short. */
function catchUpMigration(breeder: Breeder, { seed, memory, status, progress }: Position): Change {
  return migrate(breeder, new Population(breeder.parts, memory, status), seed, progress);
}

const CALLS = { migrate: catchUpMigration, insert, rescore, describe, sort };

export type CallName = keyof typeof CALLS;
export type Input<Name extends CallName> = Parameters<(typeof CALLS)[Name]>[1];
export type Output<Name extends CallName> = ReturnType<(typeof CALLS)[Name]>;

export function performCall<Name extends CallName>(
  breeder: Breeder,
  name: Name,
  input: Input<Name>,
): Output<Name> {
  return (CALLS[name] as (breeder: Breeder, input: Input<Name>) => Output<Name>)(breeder, input);
}

export interface Puzzle {
  readonly domain: string;
  readonly level: Level;
  readonly effort: number;
}

/** A level counts as beaten only if its solution wins when it is played back. */
export function solve(registry: Registry, { domain, level, effort }: Puzzle, heartbeat: Heartbeat): Attempt {
  const referee = registry.domains.get(domain).referee as Referee;
  heartbeat.enter(SOLVING);
  const attempt = referee.solve(level, effort, () => heartbeat.enter(SOLVING));
  heartbeat.enter(SOLVING);
  if (attempt.verdict !== "beaten" || referee.replay(level, attempt.solution ?? "")) return attempt;
  throw new Error("its solution does not win when it is played back");
}
