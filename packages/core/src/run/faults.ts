import { messageOf } from "@evolevel/contract/helpers";
import { isPromise } from "../common/eventually.js";
import type { Stage } from "../search/describe-stage.js";

function whoIs({ part, plugin }: Stage): string {
  return plugin ? `The ${part} of the plug-in "${plugin}"` : `The ${part}`;
}

export function threw(stage: Stage, cause: unknown): Error {
  const message = messageOf(cause);
  // After its first line, a plug-in's message is mostly a stack. An outside meter's goes on with useful error output.
  return new Error(`${whoIs(stage)} failed: ${stage.plugin ? message.split("\n")[0] : message}`, { cause });
}

/** Calls a plug-in on this thread. If the call throws or rejects, the error names the plug-in. */
export function naming<Result>(stageNow: () => Stage, call: () => Result): Result {
  const blame = (error: unknown): never => {
    throw threw(stageNow(), error);
  };
  try {
    const result = call();
    return isPromise(result) ? (result.catch(blame) as Result) : result;
  } catch (error) {
    return blame(error);
  }
}

export function hung(stage: Stage, seconds: number): Error {
  return new Error(
    `${whoIs(stage)} did not return within ${seconds} s; raise hangSeconds if it needs longer.`,
  );
}

/** A thread ended while it may have been changing a population. That population must not be used or saved. */
export class UnsafePopulation extends Error {}

/** A thread died. The crash may be a one-off, so the work is retried before this error is shown. */
export class Crash extends Error {
  constructor(stage: Stage, cause: Error) {
    super(`${whoIs(stage)} keeps crashing its worker: ${cause.message}.`, { cause });
  }
}
