import { timerDelay } from "../../common/timer-delay.js";

/** Enough to play the usual levels many times over, and short enough to wait for after Ctrl-C. */
const GRACE_SECONDS = 3;

/** A long time limit allows delivery this share of it. */
const GRACE_SHARE = 0.1;

/**
 * Gives some work a signal that aborts a little after the run's own does, or a little after its time is up.
 * A run that is stopped still delivers, but must not take long over it.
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
