// The keys held in a tick, as bits.
export const LEFT = 1;
export const RIGHT = 2;
export const RUN = 4;
export const JUMP = 8;

/** In the order of the bits. S is for speed. */
const LETTERS = "LRSJ";
const NO_KEYS = "-";

/** About half a day of play. */
const MOST_TICKS = 1_000_000;

/** The keys of each tick as runs, as in `RS12 RSJ6 -3`: the keys held, and for how many ticks. */
export function formatKeys(ticks: readonly number[]): string {
  const runs: string[] = [];
  for (let first = 0, end = 0; first < ticks.length; first = end) {
    while (ticks[end] === ticks[first]) end++;
    const letters = [...LETTERS].filter((_, bit) => (ticks[first] >> bit) & 1).join("");
    runs.push(`${letters || NO_KEYS}${end - first}`);
  }
  return runs.join(" ");
}

/**
 * Reads runs such as `RS12 RSJ6 -3` into the keys of each tick. Throws a SyntaxError for a malformed run or
 * too many ticks.
 */
export function parseKeys(text: string): number[] {
  const ticks: number[] = [];
  for (const run of text.split(/\s+/).filter(Boolean)) {
    const [, letters, count] = /^(-|[LRSJ]+)(\d+)$/.exec(run) ?? [];
    if (!letters || ticks.length + Number(count) > MOST_TICKS) {
      throw new SyntaxError(
        `${JSON.stringify(run.slice(0, 20))} is not a run of keys, such as RSJ6, within ${MOST_TICKS} ticks.`,
      );
    }
    const keys = [...LETTERS].reduce(
      (bits, letter, bit) => bits | (Number(letters.includes(letter)) << bit),
      0,
    );
    for (let tick = 0; tick < Number(count); tick++) ticks.push(keys);
  }
  return ticks;
}
