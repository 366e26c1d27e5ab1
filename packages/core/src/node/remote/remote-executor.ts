// Islands on other machines. An order and its answer are sealed bytes, so a transport needs to know nothing
// of what they hold.
import type { ConfigInput, SeededConfig } from "../../contract/config.js";
import { type GenerationReport, NO_PROGRESS } from "../../run/progress.js";
import { genomeBytesOf } from "../../search/evaluator.js";
import { type Commit, Island } from "../../search/island.js";
import { resolveConfig } from "../../setup/config/resolve-config.js";
import { islandConfig } from "../../setup/parts/island-config.js";
import type { Registry } from "../../setup/registry/registry.js";
import { roomFor } from "../prepare-run.js";
import { openParcel, sealParcel } from "../storage/message.js";
import { resolveWorkers, WorkerPool } from "../threads/thread-executor.js";

/** Carries an order to an `IslandWorker` and returns its answer. An order may be carried out more than once. */
export type Remote = (order: Uint8Array, signal?: AbortSignal) => Promise<Uint8Array>;

/** Two sizes of island, for each of two runs. */
const FEWEST_SPARES = 4;

interface Order {
  readonly config: ConfigInput;
  readonly island: number;
  /** The generation that the island is at, and the one to bring it to. */
  readonly from: number;
  readonly to: number;
}

export async function breedRemotely(
  remote: Remote,
  run: SeededConfig,
  island: Island,
  from: number,
  to: number,
  signal?: AbortSignal,
): Promise<Commit> {
  // The paths of plug-ins stay here: a worker loads only its own.
  const { plugins: _, ...config } = run;
  const order: Order = { config, island: island.number, from, to };
  const answer = openParcel<GenerationReport[]>(await remote(sealParcel(order, island.state), signal));
  return () => {
    answer.unpackInto(island.state);
    return answer.header;
  };
}

/** Carries out the orders of runs that were started elsewhere, with its own plug-ins and its own threads. */
export class IslandWorker {
  readonly workers: number;
  readonly #registry: Registry;
  readonly #pool: WorkerPool;
  /** Shared memory lives until every thread has collected its garbage, so islands are reused, not made anew. */
  #spares: { readonly shape: string; readonly island: Island }[] = [];

  constructor(registry: Registry, workers?: number) {
    this.workers = resolveWorkers(workers);
    this.#registry = registry;
    this.#pool = new WorkerPool(this.workers);
  }

  async carryOut(bytes: Uint8Array, signal?: AbortSignal): Promise<Uint8Array> {
    const { header: order, unpackInto } = openParcel<Order>(bytes);
    const config = { seed: 0, ...resolveConfig(this.#registry, order.config) };
    const shape = JSON.stringify(islandConfig(config, order.island));
    const island = this.#takeSpare(shape) ?? this.#makeIsland(config, order.island);
    island.number = order.island;
    unpackInto(island.state);

    const reports: GenerationReport[] = [];
    while (order.from + reports.length < order.to) {
      const progress = { ...NO_PROGRESS, generation: order.from + reports.length };
      const commit = await island.breed(
        { progress, stop: { generations: order.to }, mayPause: false },
        this.#pool,
        signal,
      );
      for (const report of commit()) reports.push(report);
    }
    this.#spares = [{ shape, island }, ...this.#spares].slice(0, Math.max(FEWEST_SPARES, this.workers));
    return sealParcel(reports, island.state);
  }

  #takeSpare(shape: string): Island | undefined {
    const place = this.#spares.findIndex((spare) => spare.shape === shape);
    return place < 0 ? undefined : this.#spares.splice(place, 1)[0].island;
  }

  #makeIsland(config: SeededConfig, number: number): Island {
    roomFor(this.#registry, { ...islandConfig(config, number), islands: 1 }, this.workers);
    return new Island(this.#registry, config, number, genomeBytesOf(this.#registry, config));
  }

  close(): Promise<void> {
    return this.#pool.close();
  }
}
