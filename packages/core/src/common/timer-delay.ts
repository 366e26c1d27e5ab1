/** Converts seconds to a timer's milliseconds. The delay is capped, because a longer timer would fire at once. */
export function timerDelay(seconds: number): number {
  return Math.min(Math.ceil(1000 * seconds), 2 ** 31 - 1);
}
