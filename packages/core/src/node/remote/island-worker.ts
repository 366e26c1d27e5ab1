import type { Epoch } from "../../run/epoch.js";
import type { Executor } from "../../run/executor.js";
import { NO_PROGRESS } from "../../run/progress.js";
import type { GenerationReport } from "../../search/generation.js";
import { Population, type PopulationMemory, slotsOf, survivorsOf } from "../../search/population.js";
import { resolveConfig } from "../../setup/config/resolve-config.js";
import { inspectParts } from "../../setup/parts/create-parts.js";
import type { Parts } from "../../setup/parts/parts.js";
import type { Registry } from "../../setup/registry/registry.js";
import { MemoryBudget } from "../machine/memory.js";
import { readMessage, writeMessage } from "../storage/message.js";
import { threadExecutor } from "../threads/thread-executor.js";
import type { Answer, Order } from "./orders.js";

/** Enough spare islands for two runs, each with two sizes of island. */
const FEWEST_SPARES = 4;

interface Spare {
  /** The config, as JSON. */
  readonly key: string;
  readonly parts: Parts;
  readonly memory: PopulationMemory;
}

/** Breeds islands for runs that were started elsewhere, with this machine's plug-ins and threads. */
export class IslandWorker {
  readonly workers: number;
  readonly #registry: Registry;
  readonly #executor: Executor;
  readonly #meter?: string;
  /** Shared memory lives until every thread has collected its garbage, so islands are reused, not made anew. */
  #spares: Spare[] = [];

  /**
   * @param workers How many threads. By default, as many as the cores and the memory allow.
   * @param meter The only command that this worker may run as an outside meter. It runs in the working folder.
   */
  constructor(registry: Registry, workers?: number, meter?: string) {
    this.#meter = meter;
    this.#registry = registry;
    this.#executor = threadExecutor(workers);
    this.workers = this.#executor.workers;
  }

  /**
   * Breeds the island in an order, and returns the answer for the run that sent it.
   * @throws If the order is damaged or aborted, or names a part or a meter that this worker lacks.
   */
  async carryOut(bytes: Uint8Array, signal?: AbortSignal): Promise<Uint8Array> {
    const { header: order, fitTo } = readMessage<Order>(bytes);
    const spare = this.#takeMemory(order);
    const { parts } = spare;
    const memory = { ...spare.memory, firstIsland: order.island };
    const population = new Population(parts, memory, { isSwapped: false, states: order.states });
    fitTo(survivorsOf(population.islands[0]))();

    const reports: GenerationReport[] = [];
    while (order.from + reports.length < order.to) {
      const epoch: Epoch = {
        seed: parts.config.seed ?? 0,
        memory,
        status: population.status,
        progress: { ...NO_PROGRESS, generation: order.from + reports.length },
        lastGeneration: order.to,
      };
      await this.#executor.runEpoch(
        parts,
        epoch,
        ({ report, status }) => {
          if (report) reports.push(report);
          population.status = status;
          return true;
        },
        signal,
      );
    }
    this.#spares = [spare, ...this.#spares].slice(0, Math.max(FEWEST_SPARES, this.workers));
    const answer: Answer = { reports, states: population.status.states };
    return writeMessage(answer, survivorsOf(population.islands[0]));
  }

  #takeMemory({ config, island }: Order): Spare {
    // Anyone who can reach Redis can write an order, so an order must never choose a command or a folder.
    if (config.meter !== undefined && config.meter !== this.#meter)
      throw new Error("Its run has a meter that this worker was not started with.");
    const own = { ...config, preset: undefined, meterFolder: undefined };
    const key = JSON.stringify(config);
    const place = this.#spares.findIndex(
      (spare) =>
        spare.key === key &&
        slotsOf(spare.parts, island).every(
          (slots, which) => slots === spare.memory.buffers[which].fitness.length,
        ),
    );
    if (place >= 0) return this.#spares.splice(place, 1)[0];
    // Only the worker threads score levels, so this thread's parts can be released at once.
    const parts = inspectParts(this.#registry, resolveConfig(this.#registry, own), (made) => made);
    new MemoryBudget(parts, [island]).check(this.workers);
    return { key, parts, memory: Population.allocate(parts, island, 1).memory };
  }

  /** Ends the worker's threads. */
  close(): Promise<void> {
    return this.#executor.close();
  }
}
