import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadPlugins, type Registry } from "@evolevel/core";
import { median } from "@evolevel/core/internal";

export const registry: Registry = await loadPlugins([
  new URL("../packages/cli/dist/built-in-plugins.js", import.meta.url),
]);

export { median };

/** One after the other, so that no two compete for the cores. */
export async function repeat<Result>(
  count: number,
  trial: (round: number) => Promise<Result> | Result,
): Promise<Result[]> {
  const results: Result[] = [];
  for (let round = 1; round <= count; round++) results.push(await trial(round));
  return results;
}

/** The median, and the range behind it. */
export function spread(values: readonly number[], decimals = 0): string {
  const format = (value: number): string =>
    value.toLocaleString("en", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  return `${format(median(values))} (${format(Math.min(...values))} to ${format(Math.max(...values))})`;
}

/** The rates of one worker and of two, taken in turns. */
export function printSpeedup(rounds: readonly { readonly one: number; readonly two: number }[]): void {
  console.log(`  one worker   ${spread(rounds.map(({ one }) => one))} levels a second`);
  console.log(`  two workers  ${spread(rounds.map(({ two }) => two))} levels a second`);
  console.log(
    `  speed-up     ${spread(
      rounds.map(({ one, two }) => two / one),
      2,
    )}`,
  );
}

export async function inScratchFolder<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), "evolevel-"));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export interface Inputs {
  readonly redis?: string;
  /** A built checkout of an earlier release. */
  readonly release?: string;
  /** The folder that holds the course framework's ga.py and metrics.py. */
  readonly framework?: string;
  /** A folder of levels to measure. */
  readonly levels?: string;
  /** A copy of the PCG Benchmark, and a Python that has NumPy and Pillow. */
  readonly folder?: string;
  readonly python?: string;
  /** A pattern for the names of the presets or problems to run. */
  readonly only?: string;
}
