/** Seconds as a timer's milliseconds. A timer with a longer delay than this would fire at once. */
export function timerDelay(seconds: number): number {
  return Math.min(Math.ceil(1000 * seconds), 2 ** 31 - 1);
}
