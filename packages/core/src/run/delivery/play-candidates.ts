// Has the referee play far-apart candidates, until enough of them are fit to deliver.
import type { Attempt, Level, Playtest } from "@evolevel/contract";
import type { Parts } from "../../setup/parts/parts.js";
import type { Executor } from "../executor.js";
import { playtestRequestOf } from "../playtest.js";
import type { Candidate } from "./candidate.js";
import type { Choice } from "./choose.js";
import { flawOf, hasPlaytests } from "./fairness.js";

/** How many candidates are played for each level wanted, when the final pick goes by playtests or by a mix. */
export const CANDIDATES_PER_LEVEL = 1.6;

/** How many levels may fail, for each one wanted, before delivery gives up. */
const FAILURES_PER_LEVEL = 3;

/** The solver's effort when levels need not be beaten. This still solves most solvable levels, in milliseconds. */
const QUICK_EFFORT = 0.01;

export interface PlayedCandidate extends Candidate, Choice {
  readonly genome: Uint8Array;
  readonly level: Level;
  readonly attempt?: Attempt;
  readonly playtest?: Playtest;
  /** Above 0 if the level is unfair or has no usable solution. Higher is worse. */
  readonly flaw?: number;
}

interface CandidateSource {
  readonly parts: Parts;
  readonly executor: Executor;
  readonly cutOff: AbortSignal;
  /** The far-apart choices come first. */
  readonly choices: AsyncIterator<Choice> | Iterator<Choice>;
  readonly open: (choice: Choice) => PlayedCandidate;
  readonly wanted: number;
  /** How many candidates to play, if that many lie far apart. */
  readonly preferred: number;
}

/** Has the domain's referee, if any, play a level. An attempt or playtest that is cut off has no result. */
async function play(
  { parts, executor, cutOff }: CandidateSource,
  pick: PlayedCandidate,
): Promise<PlayedCandidate> {
  const { registry, config } = parts;
  const { hangSeconds, delivery } = config;
  const { domain } = registry.encodings.get(config.encoding.name);
  if (!registry.domains.get(domain).referee) return pick;
  const unlessCutOff = (error: unknown): undefined => {
    if (!cutOff.aborted || error !== cutOff.reason) throw error;
  };
  const request = { domain, level: pick.level, effort: delivery.beaten ? 1 : QUICK_EFFORT };
  const solving = executor.solve(registry, request, hangSeconds, cutOff).catch(unlessCutOff);
  if (!hasPlaytests(config)) return { ...pick, attempt: await solving };
  const [attempt, playtest] = await Promise.all([
    solving,
    executor
      .playtest(registry, playtestRequestOf(registry, request), hangSeconds, cutOff)
      .catch(unlessCutOff),
  ]);
  return { ...pick, attempt, playtest, flaw: delivery.all ? 0 : flawOf(parts, pick, attempt, playtest) };
}

/**
 * Returns the levels that may be delivered, flawed or not, in the order of the choices. Levels that are near to others
 * are taken only to reach the number wanted. Neither the batches nor the result depend on the number of workers.
 */
export async function playCandidates(source: CandidateSource): Promise<PlayedCandidate[]> {
  const { parts, cutOff, choices, open, wanted, preferred } = source;
  const passed: PlayedCandidate[] = [];
  let next: IteratorResult<Choice> | undefined;

  async function take(far: number, any: number): Promise<PlayedCandidate[]> {
    const batch: PlayedCandidate[] = [];
    for (; batch.length < Math.max(far, any); next = undefined) {
      next ??= await choices.next();
      if (next.done || (!next.value.isFar && batch.length >= any)) break;
      batch.push(open(next.value));
    }
    return batch;
  }

  for (let played = 0, flawless = 0; played - flawless < FAILURES_PER_LEVEL * wanted && !cutOff.aborted; ) {
    const batch = await take(played === 0 ? preferred : wanted - flawless, wanted - passed.length);
    if (batch.length === 0) break;
    played += batch.length;
    for (const pick of await Promise.all(batch.map((one) => play(source, one)))) {
      if (parts.config.delivery.beaten && pick.attempt?.verdict !== "beaten") continue;
      passed.push(pick);
      if (!pick.flaw) flawless++;
    }
  }
  return passed;
}
