import { messageOf } from "../common/input-error.js";
import type { Stage } from "../search/describe-stage.js";

function whoIs({ part, plugin }: Stage): string {
  return plugin ? `The ${part} of the plug-in "${plugin}"` : `The ${part}`;
}

export function threw(stage: Stage, message: string, stack?: string): Error {
  const cause = Object.assign(new Error(message), { stack });
  return new Error(`${whoIs(stage)} failed: ${message.split("\n")[0]}`, { cause });
}

/** For the few calls into a plug-in that the main thread makes. */
export function naming<Result>(stageNow: () => Stage, call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    throw threw(stageNow(), messageOf(error), (error as Error)?.stack);
  }
}

export function hung(stage: Stage, seconds: number): Error {
  return new Error(
    `${whoIs(stage)} did not return within ${seconds} s; raise hangSeconds if it needs longer.`,
  );
}

/** A thread died. That may be chance, so its work is tried again before this is shown. */
export class Crash extends Error {
  constructor(stage: Stage, cause: unknown) {
    super(`${whoIs(stage)} keeps crashing its worker: ${messageOf(cause)}.`, {
      cause,
    });
  }
}
