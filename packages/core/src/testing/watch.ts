import { createContext, Script } from "node:vm";

export const HANG_SECONDS = 10;

/** A law of the contract was broken. The message completes a sentence that begins with who broke it. */
export class Breach extends Error {}

/** Runs something that must take all its chance from the seeded stream. */
export function withoutMathRandom<Result>(act: () => Result): Result {
  const { random } = Math;
  Math.random = () => {
    throw new Breach("calls Math.random, which no seed controls");
  };
  try {
    return act();
  } finally {
    Math.random = random;
  }
}

export const HANGS = `does not return within ${HANG_SECONDS} s`;

// Making a context takes longer than most cases do, so all share one.
const context = createContext();
const callAct = new Script("act()");

/** Stops even a loop that never yields. */
export function withTimeLimit(act: () => void): void {
  try {
    context.act = act;
    callAct.runInContext(context, { timeout: 1000 * HANG_SECONDS });
  } catch (error) {
    throw (error as NodeJS.ErrnoException)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT"
      ? new Breach(HANGS)
      : error;
  }
}

/** The same bytes, but a write past either end throws. A typed array would drop it in silence. */
export function fenced(bytes: Uint8Array, what: string): Uint8Array {
  return new Proxy(bytes, {
    get(target, key) {
      const value = Reflect.get(target, key);
      return typeof value === "function" ? value.bind(target) : value;
    },
    set(target, key, value) {
      if (!(key in target))
        throw new Breach(`writes to index ${String(key)} of ${what}, which has ${target.length} bytes`);
      return Reflect.set(target, key, value);
    },
  });
}

/** Runs something on fenced bytes. Native code may refuse those, which is no fault of the plug-in. */
export function tryFenced(act: () => void): void {
  try {
    act();
  } catch (error) {
    if (error instanceof Breach) throw error;
  }
}
