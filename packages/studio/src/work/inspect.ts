// The jobs that inspect the level after each edit: a quick job first, and then a thorough job.

import {
  type Attempt,
  type Metrics,
  type Playtest,
  type Point,
  playtestLevel,
  type Registry,
  scoreLevels,
  type Term,
} from "@evolevel/core/browser";
import { artOf, type Region, type Subject } from "@evolevel/viewer/parts";
import { domainOf, type Project, subjectOf } from "../project/project.js";
import { withoutMeter } from "../project/without-meter.js";

/** A solver effort that beats nearly every beatable level in a few milliseconds. */
const QUICK_EFFORT = 0.01;

export interface Findings {
  readonly attempt?: Attempt;
  /** Whether a longer search may still change that verdict. */
  readonly isProvisional?: boolean;
  readonly route?: readonly Point[];
  readonly blocked?: Region;
  readonly playtest?: Playtest;
  readonly fitness?: number;
  readonly terms?: readonly Term[];
  readonly metrics?: Metrics;
  /** The names of the domain's invariants that the level breaks. */
  readonly broken?: readonly string[];
}

function findingsOf(subject: Subject, attempt: Attempt, effort: number): Findings {
  const { verdict, solution, progress } = attempt;
  const { level } = subject;
  const art = artOf(subject);
  return {
    attempt,
    isProvisional: verdict === "unknown" && effort < 1,
    route: solution === undefined ? undefined : art.trace?.(level, solution),
    blocked: verdict === "beaten" ? undefined : art.blockedAt?.(level, progress),
  };
}

export async function* inspectQuickly(registry: Registry, project: Project): AsyncGenerator<Findings> {
  const subject = subjectOf(registry, project);
  const { referee, invariants = {} } = domainOf(registry, project.config);
  const attempt = referee?.solve(subject.level, QUICK_EFFORT);
  if (attempt) yield findingsOf(subject, attempt, QUICK_EFFORT);
  const config = { ...withoutMeter(registry, project.config), campaign: undefined, start: undefined };
  const [scored] = await scoreLevels(registry, config, [{ level: subject.level }]);
  if (scored.status === "rejected") throw scored.reason;
  const { fitness, terms, metrics } = scored.value;
  const broken = Object.keys(invariants).filter((name) => !invariants[name](subject.level));
  yield { fitness, terms, metrics, broken };
}

export async function* inspectFully(registry: Registry, project: Project): AsyncGenerator<Findings> {
  const subject = subjectOf(registry, project);
  const { referee } = domainOf(registry, project.config);
  const attempt = referee?.solve(subject.level, 1);
  if (attempt) yield findingsOf(subject, attempt, 1);
  if (attempt?.verdict === "beaten" && referee?.playtest)
    yield { playtest: playtestLevel(registry, subject) };
}
