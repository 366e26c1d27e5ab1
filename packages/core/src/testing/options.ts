import { InputError } from "@evolevel/contract";
import type { Registry } from "../setup/registry/registry.js";

export interface CheckOptions {
  /** The same seed tries the same cases, so it repeats a counter-example. */
  readonly seed?: number;
  /** How many cases to try on each subject. */
  readonly runs?: number;
  /** Multiplies the cases, and the time for which a check may measure levels. 1 by default. */
  readonly effort?: number;
  /** As in "40x16". By default, small sizes and the domain's own. */
  readonly size?: string;
  /** How long one call into a plug-in may take, and so how long a check may measure levels. 10 by default. */
  readonly hangSeconds?: number;
  /** How many levels a check may measure, whatever time that takes. A finding's `measures` repeats it. */
  readonly measures?: number;
  /** The name of the plug-in to check. Other plug-ins' operators are assumed correct, and appear only in chains. */
  readonly owner?: string;
}

/** What every check is given. `runs` is already multiplied by the effort. */
export interface Context extends CheckOptions {
  readonly registry: Registry;
  readonly seed: number;
  readonly runs: number;
  readonly effort: number;
  readonly hangSeconds: number;
}

export function contextOf(registry: Registry, options: CheckOptions): Context {
  const { seed = 1, runs = 40, effort = 1, hangSeconds = 10, measures } = options;
  for (const [name, value = 1] of Object.entries({ runs, effort, hangSeconds, measures })) {
    if (!(Number.isFinite(value) && value > 0))
      throw new InputError(`${name} is ${value}, but must be a number above 0.`);
  }
  return { ...options, registry, seed, runs: Math.ceil(runs * effort), effort, hangSeconds };
}
