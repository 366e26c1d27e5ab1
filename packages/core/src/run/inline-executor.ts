import type { Eventually } from "../common/eventually.js";
import { createPause, MILLISECONDS_BETWEEN_PAUSES } from "../common/pause.js";
import { type Breeder, createBreeder } from "../search/breeder.js";
import { describeStage, stageOf } from "../search/describe-stage.js";
import type { AskProgram } from "../search/evaluator.js";
import type { DoJob } from "../search/generation.js";
import { Heartbeat } from "../search/heartbeat.js";
import { beginJob, countItems } from "../search/jobs.js";
import { Population } from "../search/population.js";
import type { Parts } from "../setup/parts/parts.js";
import type { Registry } from "../setup/registry/registry.js";
import { performCall, solve } from "./calls.js";
import { now, runEpoch } from "./epoch.js";
import type { Executor } from "./executor.js";
import { naming } from "./faults.js";
import { playtest } from "./playtest.js";

/** The outside meters of one thread. */
export interface Programs {
  readonly ask: AskProgram;
  close(): Promise<void>;
}

/**
 * Runs everything on the calling thread, so a debugger reaches any plug-in on one stack. It lets timers and
 * signals run between generations, but cannot interrupt a call, so `hangSeconds` does not apply.
 */
export function inlineExecutor(): Executor {
  return createInlineExecutor();
}

export function createInlineExecutor(programs?: Programs): Executor {
  const pause = createPause();
  const breeders = new WeakMap<Parts, Breeder>();
  let last: Promise<unknown> = Promise.resolve();

  /** Queues work behind all earlier work, with a pause in between so that signals are handled. */
  function inTurn<Result>(work: () => Eventually<Result>, signal?: AbortSignal): Promise<Result> {
    const result = last.then(pause, pause).then(() => {
      signal?.throwIfAborted();
      return work();
    });
    last = result;
    return result;
  }

  function withBreeder<Result>(parts: Parts, work: (breeder: Breeder) => Promise<Result>): Promise<Result> {
    const breeder = breeders.get(parts) ?? createBreeder(parts, programs?.ask);
    breeders.set(parts, breeder);
    return naming(
      () => describeStage(parts.registry, parts.config, breeder.heartbeat.stage),
      () => work(breeder),
    );
  }

  function asReferee<Request extends { readonly domain: string }, Result>(
    play: (registry: Registry, request: Request, heartbeat: Heartbeat) => Result,
  ) {
    return (registry: Registry, request: Request, _hangSeconds: number, signal?: AbortSignal) => {
      const stageNow = () => stageOf("referee of", registry.domains, request.domain);
      return inTurn(() => naming(stageNow, () => play(registry, request, new Heartbeat())), signal);
    };
  }

  return {
    workers: 1,
    close: async () => programs?.close(),
    runEpoch(parts, epoch, onRecord, signal) {
      function breed(breeder: Breeder): Promise<void> {
        const population = new Population(parts, epoch.memory, epoch.status);
        const context = { breeder, population, isCancelled: () => false };
        const doJob: DoJob = (job) => beginJob(job, context)(0, countItems(job));
        const pauseAt = now() + MILLISECONDS_BETWEEN_PAUSES;
        return runEpoch(epoch, context, doJob, (record) => onRecord(record) && record.time < pauseAt);
      }
      return inTurn(() => withBreeder(parts, breed), signal);
    },
    call: (parts, name, input) => inTurn(() => withBreeder(parts, (one) => performCall(one, name, input))),
    solve: asReferee(solve),
    playtest: asReferee(playtest),
  };
}
