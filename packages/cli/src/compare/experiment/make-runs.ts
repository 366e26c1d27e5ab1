import { rmSync } from "node:fs";
import { type EvolveOptions, type Executor, evolve, InputError, startRun } from "@evolevel/core";
import { lockFolder } from "../../files/folder-lock.js";
import { RunFolder } from "../../files/run-folder.js";
import type { LaunchOptions } from "../../launch/launch.js";
import { PicturePool } from "../../pictures/picture-pool.js";
import { formatSeconds, formatValue, plural } from "../../terminal/format.js";
import { tell } from "../../terminal/output.js";
import { withThreads } from "../../threads.js";
import type { Capacity } from "./capacity.js";
import { type Entry, runPath, seedOf } from "./entry.js";
import { type Records, type RunRecord, readRecord, writeRecord } from "./run-record.js";

interface RunContext {
  readonly engine: EvolveOptions;
  readonly pictures: PicturePool;
  readonly every?: number;
}

/** Completes one run, from its checkpoint if it has one. Returns undefined if the run is interrupted. */
async function makeRun(
  path: string,
  entry: Entry,
  run: number,
  { engine, pictures, every }: RunContext,
): Promise<RunRecord | undefined> {
  const { registry } = entry;
  const config = { ...entry.config, runs: 1, seed: seedOf(entry, run) };
  if (config.stop.seconds !== undefined) {
    // For equal time, a timed run never resumes from a checkpoint, and its threads are started beforehand.
    rmSync(path, { recursive: true, force: true });
    await (await startRun(registry, config, engine)).close();
  }
  const unlock = lockFolder(path);
  const folder = new RunFolder(path, config, {});
  const result = await evolve(registry, config, {
    ...engine,
    checkpoint: folder.checkpoint(every),
    onGeneration: (generation) => folder.stats.add(generation),
  });
  if (result.stoppedBy === "aborted") return undefined;
  await folder.finish(registry, result, pictures);
  unlock();
  return writeRecord(path, registry, result);
}

/**
 * Completes the unfinished runs on one executor. Returns each entry's records, or undefined if interrupted.
 * @throws The first error of any run, once the other runs are saved.
 */
export async function makeRuns(
  path: string,
  entries: readonly Entry[],
  { workers, atOnce }: Capacity,
  options: LaunchOptions & { readonly signal: AbortSignal },
): Promise<Records | undefined> {
  const { signal } = options;
  const runs = [...new Array(entries[0].config.runs).keys()];
  const records = entries.map((entry) => runs.map((run) => readRecord(runPath(path, entry, run))));
  // Ordered by seed, so that a change in the machine's load affects all entries alike.
  const jobs = runs.flatMap((run) =>
    entries.flatMap((_, place) => (records[place][run] ? [] : { run, place })),
  );
  const total = runs.length * entries.length;
  let finished = total - jobs.length;
  if (finished > 0) tell(`Found ${finished} of ${plural(total, "run")} finished.`);
  if (jobs.length === 0) return records as Records;

  const stop = new AbortController();
  signal.throwIfAborted();
  signal.addEventListener("abort", () => stop.abort());
  const pictures = new PicturePool(workers);
  const waiting = jobs.values();
  let failure: Error | undefined;

  async function takeRuns(executor: Executor): Promise<void> {
    const engine = { executor, signal: stop.signal, runAhead: true };
    const context: RunContext = { engine, pictures, every: options.checkpointEvery };
    for (const { run, place } of waiting) {
      if (stop.signal.aborted) return;
      const entry = entries[place];
      const label = `${entry.name}, seed ${seedOf(entry, run)}`;
      const startedAt = performance.now();
      try {
        const record = await makeRun(runPath(path, entry, run), entry, run, context);
        if (!record) return;
        records[place][run] = record;
        const time = formatSeconds((performance.now() - startedAt) / 1000);
        tell(`run ${++finished}/${total}  ${label}  best ${formatValue(record.bestFitness)}  ${time}`);
      } catch (error) {
        if (error === stop.signal.reason) return;
        const Kind = error instanceof InputError ? InputError : Error;
        failure ??= new Kind(`${label}: ${(error as Error).message}`, { cause: error });
        stop.abort();
      }
    }
  }

  await withThreads(options.workers, workers, (executor) =>
    Promise.all(Array.from({ length: Math.min(atOnce, executor.workers) }, () => takeRuns(executor))),
  );
  await pictures.close();
  if (failure) throw failure;
  return finished === total ? (records as Records) : undefined;
}
