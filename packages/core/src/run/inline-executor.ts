import { createPause, MILLISECONDS_BETWEEN_PAUSES } from "../common/pause.js";
import { type Breeder, createBreeder } from "../search/breeder.js";
import { describeStage, stageOf } from "../search/describe-stage.js";
import { Heartbeat } from "../search/heartbeat.js";
import { beginJob, countItems, type Job } from "../search/jobs.js";
import { Population } from "../search/population.js";
import type { Parts } from "../setup/parts/parts.js";
import type { Registry } from "../setup/registry/registry.js";
import { performCall, solve } from "./calls.js";
import { now, runEpoch } from "./epoch.js";
import type { Executor } from "./executor.js";
import { naming } from "./faults.js";
import { playtest } from "./playtest.js";

function asReferee<Result>(registry: Registry, domain: string, work: () => Result): Result {
  return naming(() => stageOf("referee of", registry.domains, domain), work);
}

/**
 * Runs everything on the calling thread, so a debugger reaches any plug-in on one stack. It lets timers and
 * signals run between generations, but cannot interrupt a call, so `hangSeconds` does not apply.
 */
export function inlineExecutor(): Executor {
  const pause = createPause();
  const breeders = new WeakMap<Parts, Breeder>();
  let last: Promise<unknown> = Promise.resolve();

  /** Work waits for its turn, so that a signal can be heard between any two pieces of it. */
  function inTurn<Result>(work: () => Result, signal?: AbortSignal): Promise<Result> {
    const result = last.then(pause, pause).then(() => {
      signal?.throwIfAborted();
      return work();
    });
    last = result;
    return result;
  }

  function withBreeder<Result>(parts: Parts, work: (breeder: Breeder) => Result): Result {
    const breeder = breeders.get(parts) ?? createBreeder(parts);
    breeders.set(parts, breeder);
    return naming(
      () => describeStage(parts.registry, parts.config, breeder.heartbeat.stage),
      () => work(breeder),
    );
  }

  return {
    workers: 1,
    close: async () => {},
    runEpoch(parts, epoch, onRecord, signal) {
      function breed(breeder: Breeder): void {
        const population = new Population(parts, epoch.memory, epoch.status);
        const workplace = { breeder, population, isCancelled: () => false };
        const doJob = (job: Job): number => beginJob(job, workplace)(0, countItems(job));
        const pauseAt = now() + MILLISECONDS_BETWEEN_PAUSES;
        runEpoch(epoch, workplace, doJob, (record) => onRecord(record) && record.time < pauseAt);
      }
      return inTurn(() => withBreeder(parts, breed), signal);
    },
    call: (parts, name, input) => inTurn(() => withBreeder(parts, (one) => performCall(one, name, input))),
    solve: (registry, puzzle, _hangSeconds, signal) =>
      inTurn(
        () => asReferee(registry, puzzle.domain, () => solve(registry, puzzle, new Heartbeat())),
        signal,
      ),
    playtest: (registry, trial, _hangSeconds, signal) =>
      inTurn(
        () => asReferee(registry, trial.domain, () => playtest(registry, trial, new Heartbeat())),
        signal,
      ),
  };
}
