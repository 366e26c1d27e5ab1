import type { Eventually } from "../common/eventually.js";
import type { Stage } from "../search/describe-stage.js";

function whoIs({ part, plugin }: Stage): string {
  return plugin ? `The ${part} of the plug-in "${plugin}"` : `The ${part}`;
}

export function threw(stage: Stage, cause: unknown): Error {
  const message = cause instanceof Error ? cause.message : String(cause);
  // A plug-in's further lines are mostly its stack. An outside program's are its error output.
  return new Error(`${whoIs(stage)} failed: ${stage.plugin ? message.split("\n")[0] : message}`, { cause });
}

/** Calls a plug-in on this thread, and names it if it throws. */
export function naming<Result>(stageNow: () => Stage, call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    throw threw(stageNow(), error);
  }
}

/** The same for work that may have to wait. */
export async function namingLater<Result>(
  stageNow: () => Stage,
  call: () => Eventually<Result>,
): Promise<Result> {
  try {
    return await call();
  } catch (error) {
    throw threw(stageNow(), error);
  }
}

export function hung(stage: Stage, seconds: number): Error {
  return new Error(
    `${whoIs(stage)} did not return within ${seconds} s; raise hangSeconds if it needs longer.`,
  );
}

/** A thread ended while it may have been changing a population, which must then be neither used nor saved. */
export class HalfDone extends Error {}

/** A thread died. That may be chance, so its work is tried again before this is shown. */
export class Crash extends Error {
  constructor(stage: Stage, cause: Error) {
    super(`${whoIs(stage)} keeps crashing its worker: ${cause.message}.`, { cause });
  }
}
