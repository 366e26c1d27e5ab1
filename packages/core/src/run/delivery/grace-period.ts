import { timerDelay } from "../../common/timer-delay.js";

/** Enough to play the usual levels many times over, and short enough to wait for after Ctrl-C. */
const GRACE_SECONDS = 3;

/** Delivery may overrun a long time limit by this share of the limit. */
const GRACE_SHARE = 0.1;

/**
 * Runs `work` with a signal that aborts shortly after the run's signal does, or shortly after the time limit. A stopped
 * run still delivers levels, but must do so quickly.
 */
export async function withGracePeriod<Result>(
  signal: AbortSignal | undefined,
  timeLimit: number | undefined,
  elapsed: number,
  work: (cutOff: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const cutOff = new AbortController();
  const timers: ReturnType<typeof setTimeout>[] = [];
  const cutOffIn = (seconds: number): unknown =>
    timers.push(setTimeout(() => cutOff.abort(), timerDelay(seconds)));
  const onAbort = (): unknown => cutOffIn(GRACE_SECONDS);

  if (timeLimit !== undefined)
    cutOffIn(Math.max(0, timeLimit - elapsed) + Math.max(GRACE_SECONDS, GRACE_SHARE * timeLimit));
  if (signal?.aborted) onAbort();
  signal?.addEventListener("abort", onAbort);
  try {
    return await work(cutOff.signal);
  } finally {
    signal?.removeEventListener("abort", onAbort);
    for (const timer of timers) clearTimeout(timer);
  }
}
