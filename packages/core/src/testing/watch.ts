// Calls plug-ins under a time limit, and names the one at fault. A check is a generator that yields each call to
// `runWatched`, so the same code serves synchronous plug-ins synchronously, and waits for the others.

import { createContext, Script } from "node:vm";
import { messageOf } from "@evolevel/contract/helpers";
import { type Eventually, isPromise } from "../common/eventually.js";
import { timerDelay } from "../common/timer-delay.js";
import { UnattributedViolation, Violation } from "./finding.js";

/** What a check yields: a call to make, a promise to wait for, or nothing to run the next code without a time limit. */
type Request = (() => unknown) | Promise<unknown> | undefined;

export type Watched<Result> = Generator<Request, Result, unknown>;

function* watch(who: string, request: Request): Watched<unknown> {
  try {
    return yield request;
  } catch (error) {
    if (error instanceof UnattributedViolation) throw new Violation(who, error.message, error.kind);
    throw new Violation(who, `leads to an error: ${messageOf(error)}`);
  }
}

/** Makes one call into a plug-in. Whatever goes wrong in it is a `Violation` by `who`. */
export function* call<Result>(who: string, act: () => Result): Watched<Result> {
  const result = yield* watch(who, act);
  if (!isPromise(result)) return result as Result;
  result.then(undefined, () => {});
  throw new Violation(who, "returns a promise, which only a meter or a scorer may");
}

/** For a call that may be asynchronous. */
export function* callAndWait<Result>(who: string, act: () => Result): Watched<Awaited<Result>> {
  const result = yield* watch(who, act);
  return (isPromise(result) ? yield* watch(who, Promise.resolve(result)) : result) as Awaited<Result>;
}

/** Returns the violation that a task ends in, if any. */
export function* violationOf(task: Watched<unknown>): Watched<Violation | undefined> {
  try {
    yield* task;
    return undefined;
  } catch (error) {
    if (error instanceof Violation) return error;
    throw error;
  }
}

/** Closes a part after a task. If both fail, the task's fault is reported. */
export function* closing(who: string, part: { close?(): unknown }, task: Watched<void>): Watched<void> {
  const violation = yield* violationOf(task);
  const late = yield* violationOf(callAndWait(`${who}, when it is closed,`, () => part.close?.()));
  if (violation ?? late) throw violation ?? late;
}

/** Setting a time limit takes longer than most calls do, so calls that begin within this time share one limit. */
const SHARED_MILLISECONDS = 100;

const context = createContext();
const callAct = new Script("act()");

/** Runs `act` with Math.random forbidden, and returns whether it ended in time. Even an endless loop is stopped. */
function endsWithin(timeout: number, act: () => void): boolean {
  const { random } = Math;
  Math.random = () => {
    throw new UnattributedViolation("calls Math.random, which no seed controls");
  };
  try {
    context.act = act;
    callAct.runInContext(context, { timeout, displayErrors: false });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return false;
    throw error;
  } finally {
    Math.random = random;
  }
}

/** Runs a task, and allows each of its calls `hangSeconds`. Returns a promise only if a plug-in returned one. */
export function runWatched<Result>(task: Watched<Result>, hangSeconds: number): Eventually<Result> {
  const limit = timerDelay(hangSeconds + (2 * SHARED_MILLISECONDS) / 1000);
  const hang = new UnattributedViolation(`does not return within ${hangSeconds} s`, "hang");
  let step = task.next();

  function makeCalls(): void {
    const end = performance.now() + SHARED_MILLISECONDS;
    while (!step.done && typeof step.value === "function" && performance.now() < end) {
      let result: unknown;
      try {
        result = step.value();
      } catch (error) {
        step = task.throw(error);
        continue;
      }
      step = task.next(result);
    }
  }

  async function waitFor(promise: Promise<unknown>): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    const timeout = new Promise((_, reject) => {
      timer = setTimeout(reject, limit, hang);
    });
    step = await Promise.race([promise, timeout])
      .finally(() => clearTimeout(timer))
      .then(
        (result) => task.next(result),
        (error) => task.throw(error),
      );
  }

  function proceed(): Eventually<Result> {
    while (!step.done) {
      if (isPromise(step.value)) return waitFor(step.value).then(proceed);
      if (!step.value) step = task.next();
      else if (!endsWithin(limit, makeCalls)) step = task.throw(hang);
    }
    return step.value;
  }
  return proceed();
}
