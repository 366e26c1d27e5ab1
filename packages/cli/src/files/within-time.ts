import { type Context, createContext, Script } from "node:vm";

/** Several times what the largest level takes on a slow machine. */
const MOST_SECONDS = 60;

const call = new Script("work()");

/** Making one takes longer than reading a level, so all calls share it. */
let context: Context | undefined;

function silence(who: string, seconds: number): Error {
  return new Error(`Its ${who} gave no answer in ${seconds} s.`);
}

/** Does a plug-in's work on this thread, and ends it if it hangs. Only a script's time limit can end a loop. */
export function withinTime<Result>(who: string, work: () => Result, seconds: number = MOST_SECONDS): Result {
  context ??= createContext();
  context.work = work;
  try {
    return call.runInContext(context, { timeout: seconds * 1000, displayErrors: false });
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException)?.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw cause;
    throw silence(who, seconds);
  } finally {
    context.work = undefined;
  }
}

/** The same for work that may wait. */
export async function awaitWithinTime<Result>(who: string, work: () => Promise<Result>): Promise<Result> {
  let timer: NodeJS.Timeout | undefined;
  const late = (): Promise<never> =>
    new Promise((_, reject) => {
      timer = setTimeout(reject, 1000 * MOST_SECONDS, silence(who, MOST_SECONDS));
    });
  return Promise.race([withinTime(who, work), late()]).finally(() => clearTimeout(timer));
}
