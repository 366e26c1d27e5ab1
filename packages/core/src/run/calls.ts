// The calls that a run makes to an executor, besides epochs. Each takes and returns plain data, and calls plug-ins.

import type { Attempt, Level, Referee } from "@evolevel/contract";
import { domainFor } from "@evolevel/contract/helpers";
import type { Breeder } from "../search/breeder.js";
import { type Heartbeat, SOLVING } from "../search/heartbeat.js";
import { Population } from "../search/population.js";
import type { Registry } from "../setup/registry/registry.js";
import { insert } from "./arrivals.js";
import { breakDown } from "./breakdown.js";
import { describe, diagnose, measureForGrouping } from "./describe.js";
import { migrate } from "./migration.js";
import type { Change, Position } from "./position.js";
import { rescore } from "./rescore.js";

/** Makes a migration that its epoch did not make, because the run is on a cluster or a fault ended the epoch. */
function catchUpMigration(breeder: Breeder, { seed, memory, status, progress }: Position): Change {
  return migrate(breeder, new Population(breeder.parts, memory, status), seed, progress);
}

const CALLS = {
  migrate: catchUpMigration,
  insert,
  rescore,
  describe,
  measureForGrouping,
  diagnose,
  breakDown,
};

export type CallName = keyof typeof CALLS;
export type Input<Name extends CallName> = Parameters<(typeof CALLS)[Name]>[1];
export type Output<Name extends CallName> = Awaited<ReturnType<(typeof CALLS)[Name]>>;

export async function performCall<Name extends CallName>(
  breeder: Breeder,
  name: Name,
  input: Input<Name>,
): Promise<Output<Name>> {
  return (CALLS[name] as unknown as (breeder: Breeder, input: Input<Name>) => Output<Name>)(breeder, input);
}

export interface SolveRequest {
  readonly domain: string;
  readonly level: Level;
  readonly effort: number;
}

/** A level counts as beaten only if its solution wins when it is played back. */
export function solve(
  registry: Registry,
  { domain, level, effort }: SolveRequest,
  heartbeat: Heartbeat,
): Attempt {
  const referee = domainFor(registry.domains.get(domain), level.game).referee as Referee;
  heartbeat.enter(SOLVING);
  const attempt = referee.solve(level, effort, () => heartbeat.enter(SOLVING));
  heartbeat.enter(SOLVING);
  if (attempt.verdict !== "beaten" || referee.replay(level, attempt.solution ?? "")) return attempt;
  throw new Error("its solution does not win when it is played back");
}
