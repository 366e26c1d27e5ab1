// Makes short runs of a preset, on one worker and on two. They find faults that checks of single parts miss.

import { isDeepStrictEqual as isSame } from "node:util";
import type { Config } from "@evolevel/contract";
import { messageOf } from "@evolevel/contract/helpers";
import { UNSCORED } from "../common/scores.js";
import { timerDelay } from "../common/timer-delay.js";
import { evolve } from "../node/evolve.js";
import type { Executor } from "../run/executor.js";
import type { Generation } from "../run/options.js";
import { resolveConfig } from "../setup/config/resolve-config.js";
import { SAFE_SHARE } from "./budget.js";
import { unlessRefused } from "./choices.js";
import type { Outcome } from "./finding.js";
import type { Context } from "./options.js";

const SMALLEST_ISLAND = 4;
const LARGEST_ISLAND = 64;
/** The generations of the longer trial, after generation 0. */
const GENERATIONS = 3;
/** A trial is abandoned after this many times its time budget. */
const OVERRUN = 3;

/** Returns the preset with the smallest population that its settings allow, but at least `least` per island. */
function shrunk(
  { registry, seed, hangSeconds }: Context,
  whole: Config,
  islands: number,
  least: number,
): Config {
  const trial = { ...whole, seed, hangSeconds, islands, runs: 1, levels: 2, delivery: { beaten: false } };
  for (let population = least * islands; population < whole.population; population *= 2) {
    const [config] = unlessRefused(() => [resolveConfig(registry, { ...trial, population })]);
    if (config) return config;
  }
  return resolveConfig(registry, { ...trial, islands: whole.islands });
}

interface Trial {
  readonly config: Config;
  readonly generations: number;
  /** Whether the population is full-sized. In a smaller population, every level may be unscored by chance. */
  readonly isFull: boolean;
}

/** Throws if a run fails or the two differ. Returns how many seconds a level took on one worker. */
async function runTwice(
  { registry }: Context,
  { config, generations, isFull }: Trial,
  executors: Executor[],
  signal: AbortSignal,
): Promise<number> {
  async function trace(executor: Executor): Promise<{ history: Generation[]; levels?: unknown }> {
    const history: Generation[] = [];
    const options = { executor, signal, onGeneration: (generation: Generation) => history.push(generation) };
    const result = await evolve(registry, { ...config, stop: { generations } }, options).catch((error) => {
      if (isFull || history[generations]?.best !== UNSCORED) throw error;
    });
    signal.throwIfAborted();
    return { history, levels: result?.levels };
  }
  // Wait for both runs before throwing, and prefer the first run's error, so that the outcome is repeatable.
  const traces = executors.map(trace);
  await Promise.allSettled(traces);
  const [one, two] = [await traces[0], await traces[1]];
  const [first, second] = [one, two].map(({ history, levels }) => [
    history.map(({ seconds: _, ...rest }) => rest),
    levels,
  ]);
  if (!isSame(first, second))
    throw new Error(
      "It gives different results on one worker and on two, so something in it is not seeded or keeps state.",
    );
  // Generation 0 includes the start of the threads, so it is used only if no later level was measured.
  const [start, end] = [one.history[0], one.history[generations]];
  const later = end.evaluations - start.evaluations;
  return later > 0 ? (end.seconds - start.seconds) / later : end.seconds / end.evaluations;
}

/** The smallest possible run comes first. Its speed decides how large the second run can be. */
export async function checkPreset(context: Context, preset: string, executors: Executor[]): Promise<Outcome> {
  const { registry, size, effort, hangSeconds } = context;
  const signal = AbortSignal.timeout(timerDelay(OVERRUN * Math.max(1, effort) * hangSeconds));
  const notes: string[] = [];
  let measures: number | undefined;
  let fault: string | undefined;
  try {
    const usual = resolveConfig(registry, { preset });
    const [resized] = size ? unlessRefused(() => [resolveConfig(registry, { preset, size })]) : [usual];
    if (!resized) notes.push(`It ran at ${usual.size}, since it does not take ${size}.`);
    const whole = resized ?? usual;
    const least = shrunk(context, whole, Math.min(2, whole.islands), SMALLEST_ISLAND);
    const secondsEach = await runTwice(
      context,
      { config: least, generations: 1, isFull: false },
      executors,
      signal,
    );

    const affordable = context.measures ?? Math.floor((effort * hangSeconds) / secondsEach);
    const each = Math.floor(affordable / (GENERATIONS + 1) / whole.islands);
    const full = Math.min(LARGEST_ISLAND, Math.floor(whole.population / whole.islands));
    if (SAFE_SHARE * each < full) measures = Math.max(1, affordable);
    if (each < full)
      notes.push("Measuring is slow, so its runs were cut short; more effort makes them longer.");
    if (each >= full || each * whole.islands >= least.population) {
      const config = shrunk(context, whole, whole.islands, Math.max(1, Math.min(each, full)));
      await runTwice(context, { config, generations: GENERATIONS, isFull: each >= full }, executors, signal);
    }
  } catch (error) {
    if (error === signal.reason)
      notes.push("Its runs took too long and were given up; more effort waits longer.");
    else fault = messageOf(error);
  }
  return {
    ...(fault && { fault }),
    ...(notes.length > 0 && { note: notes.join(" ") }),
    ...(measures && { measures }),
  };
}
