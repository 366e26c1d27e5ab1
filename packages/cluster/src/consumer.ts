import type { IslandWorker } from "@evolevel/core";
import { type Job, WaitingError, Worker } from "bullmq";
import type { Server } from "./address.js";
import type { Payloads } from "./payloads.js";
import { type JobResult, type PayloadRef, PREFIX } from "./protocol.js";
import { RECONNECTING } from "./redis.js";

/** A job that has lost this many workers is probably killing them, by using too much memory. */
const MOST_STALLS = 10;

interface ConsumerOptions {
  readonly server: Server;
  readonly payloads: Payloads;
  readonly islands: Pick<IslandWorker, "carryOut">;
  /** How many jobs to take at once. */
  readonly concurrency: number;
  /** How long a job stays with a worker that has stopped renewing its lock. */
  readonly lockMilliseconds: number;
  readonly onFinished: (jobId: string | undefined, error?: Error) => void;
}

/** A worker's end of one run's queue: takes jobs, breeds their islands and stores the answers. */
export class Consumer {
  readonly #worker: Worker<PayloadRef, JobResult>;
  readonly #options: ConsumerOptions;

  constructor(queue: string, options: ConsumerOptions) {
    const { server, concurrency, lockMilliseconds, onFinished } = options;
    this.#options = options;
    // BullMQ makes a signal for each job only if the function declares all three parameters.
    this.#worker = new Worker(queue, (job, _token, signal) => this.#process(job, signal as AbortSignal), {
      connection: { ...server, ...RECONNECTING, maxRetriesPerRequest: null },
      prefix: PREFIX,
      concurrency,
      lockDuration: lockMilliseconds,
      stalledInterval: lockMilliseconds / 8,
      maxStalledCount: MOST_STALLS,
      runRetryDelay: 1000,
    });
    this.#worker.on("completed", (job) => onFinished(job.id));
    this.#worker.on("failed", (job, error) => onFinished(job?.id, error));
    // A job whose lock was lost has gone back to the queue, and this worker's answer would not be accepted.
    this.#worker.on("lockRenewalFailed", (jobIds) => {
      for (const jobId of jobIds) this.#worker.cancelJob(jobId);
    });
    // BullMQ reconnects by itself, and the service reports the outage.
    this.#worker.on("error", () => {});
  }

  async #process({ data }: Job<PayloadRef>, signal: AbortSignal): Promise<JobResult> {
    const { payloads, islands } = this.#options;
    // `close` cannot cancel a job that was fetched while the worker was closing.
    if (this.#worker.closing) throw new WaitingError();
    try {
      const order = await payloads.read(data, signal);
      if (!order) return null;
      return await payloads.write(data.key, await islands.carryOut(order, signal), signal);
    } catch (error) {
      // On this error BullMQ leaves the job as it is, so it stalls and goes to another worker.
      throw signal.aborted ? new WaitingError() : error;
    }
  }

  /** Cancels the running jobs. They go to other workers once their locks expire. */
  close(): Promise<void> {
    this.#worker.cancelAllJobs();
    return this.#worker.close(true);
  }
}
