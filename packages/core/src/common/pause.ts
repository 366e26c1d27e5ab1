/** Long enough that pauses cost little, and short enough that a page or Ctrl-C still answers. */
export const MILLISECONDS_BETWEEN_PAUSES = 50;

/** Returns a function for long work to await often. The function yields to timers and signals now and then. */
export function createPause(): () => Promise<void> {
  let pausedAt = performance.now();
  return async () => {
    if (performance.now() - pausedAt < MILLISECONDS_BETWEEN_PAUSES) return;
    await new Promise((resolve) => setTimeout(resolve));
    pausedAt = performance.now();
  };
}
