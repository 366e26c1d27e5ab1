// Where commands get their worker threads.
import { type Executor, threadExecutor } from "@evolevel/core";

/** Returns an executor for a command's `--workers`. The commands never close it. */
export type Lender = (workers: number | undefined) => Executor;

let lender: Lender | undefined;

/** A process that runs many commands can lend them executors, so that none has to start threads. */
export function lendExecutors(next: Lender | undefined): void {
  lender = next;
}

/** Returns what the engine's functions take as `workers`: a lent executor, or else the flag's value. */
export function workersFor(flag: number | undefined): Executor | number | undefined {
  return lender?.(flag) ?? flag;
}

/** Runs `work` on `count` new threads, or on the lent executor if there is one. `flag` is the value of `--workers`. */
export async function withThreads<Result>(
  flag: number | undefined,
  count: number,
  work: (executor: Executor) => Promise<Result>,
): Promise<Result> {
  if (lender) return work(lender(flag));
  const executor = threadExecutor(count);
  return work(executor).finally(() => executor.close());
}
