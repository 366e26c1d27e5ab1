import { MIGRATION_STREAM, Stream } from "../common/stream.js";
import type { SeededConfig } from "../contract/config.js";
import { breedRemotely, type Remote } from "../node/remote/remote-executor.js";
import type { WorkerPool } from "../node/threads/thread-executor.js";
import { genomeBytesOf } from "../search/evaluator.js";
import { type Commit, Island } from "../search/island.js";
import type { Bank } from "../search/population-buffer.js";
import type { Registry } from "../setup/registry/registry.js";
import { mergeReports } from "./merge-statistics.js";
import { migrate } from "./migration.js";
import {
  afterGeneration,
  type GenerationReport,
  NO_PROGRESS,
  type Progress,
  type StopReason,
  stopReason,
} from "./progress.js";

/** Islands that seldom migrate still meet this often, so that the run can report, save and stop. */
const LONGEST_APART = 100;

function nextMultiple(generation: number, of: number): number {
  return (Math.floor(generation / of) + 1) * of;
}

/**
 * The whole state of a run: its islands, which are always at the same generation, and its progress. A run
 * without islands has one. How its generations are grouped into steps has no effect on the result.
 */
export class Archipelago {
  readonly config: SeededConfig;
  readonly islands: readonly Island[];
  progress: Progress = NO_PROGRESS;

  constructor(registry: Registry, config: SeededConfig) {
    const genomeBytes = genomeBytesOf(registry, config);
    this.config = config;
    this.islands = Array.from(
      { length: config.islands },
      (_, number) => new Island(registry, config, number, genomeBytes),
    );
  }

  get state(): Bank[] {
    return this.islands.flatMap(({ state }) => state);
  }

  /** Islands may be on other machines, so their progress can stop them only when they meet. */
  stopReason(seconds: number): StopReason | undefined {
    const { stop, migration, islands } = this.config;
    const { generation } = this.progress;
    if (islands === 1 || generation % migration.every === 0 || generation % LONGEST_APART === 0)
      return stopReason(stop, this.progress, seconds);
    return stopReason(
      { generations: stop.generations, seconds: stop.seconds },
      { ...NO_PROGRESS, generation, measuredAt: generation },
      seconds,
    );
  }

  /** Makes one or more generations, up to `limit`. If it throws, the state is as it was. */
  async step(
    limit: number,
    pool: WorkerPool,
    signal?: AbortSignal,
    remote?: Remote,
  ): Promise<[Progress, GenerationReport][]> {
    const { seed, stop, migration } = this.config;
    const { generation } = this.progress;
    const isAlone = this.islands.length === 1;
    const meeting = isAlone
      ? limit
      : Math.min(nextMultiple(generation, migration.every), nextMultiple(generation, LONGEST_APART));
    const last = Math.min(limit, meeting, stop.generations ?? limit);
    const span = {
      progress: this.progress,
      stop: isAlone ? { ...stop, generations: last } : { generations: last },
      mayPause: isAlone,
    };
    const commits: Commit[] = await Promise.all(
      this.islands.map((island) =>
        remote
          ? breedRemotely(remote, this.config, island, generation, last, signal)
          : island.breed(span, pool, signal),
      ),
    );

    const byIsland = commits.map((commit) => commit());
    const steps = byIsland[0].map((_, index): [Progress, GenerationReport] => {
      const report = mergeReports(byIsland.map((reports) => reports[index]));
      this.progress = afterGeneration(this.progress, report);
      return [this.progress, report];
    });
    if (!isAlone && this.progress.generation === meeting && meeting > 0 && meeting % migration.every === 0) {
      migrate(
        this.islands,
        migration,
        new Stream().open({ seed, island: 0, generation: meeting }, MIGRATION_STREAM),
      );
    }
    return steps;
  }
}
