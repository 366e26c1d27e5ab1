import { type Context, createContext, Script } from "node:vm";

/** Several times what the largest level takes on a slow machine. */
const MOST_SECONDS = 60;

const call = new Script("work()");

/** Creating a context takes longer than reading a level, so all calls share one. */
let context: Context | undefined;

function timeoutError(who: string, seconds: number): Error {
  return new Error(`Its ${who} gave no answer in ${seconds} s.`);
}

/** Runs a plug-in's code on this thread with a time limit. Only a `vm` script's timeout can end an endless loop. */
export function withinTime<Result>(who: string, work: () => Result, seconds: number = MOST_SECONDS): Result {
  context ??= createContext();
  context.work = work;
  try {
    return call.runInContext(context, { timeout: seconds * 1000, displayErrors: false });
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException)?.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw cause;
    throw timeoutError(who, seconds);
  } finally {
    context.work = undefined;
  }
}

/** Like `withinTime`, for asynchronous work. */
export async function awaitWithinTime<Result>(who: string, work: () => Promise<Result>): Promise<Result> {
  let timer: NodeJS.Timeout | undefined;
  const late = (): Promise<never> =>
    new Promise((_, reject) => {
      timer = setTimeout(reject, 1000 * MOST_SECONDS, timeoutError(who, MOST_SECONDS));
    });
  return Promise.race([withinTime(who, work), late()]).finally(() => clearTimeout(timer));
}
