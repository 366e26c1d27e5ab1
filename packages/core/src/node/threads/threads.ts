import { setMaxListeners } from "node:events";
import { Piscina } from "piscina";
import { Crash, hung, threw, UnsafePopulation } from "../../run/faults.js";
import type { Stage } from "../../search/describe-stage.js";
import { COMMITTING, HEARTBEAT_BYTES, Heartbeat } from "../../search/heartbeat.js";
import type { Reply, Request, Task } from "./tasks.js";
import { Watchdog } from "./watchdog.js";

const CLOSED = "The run's executor has been closed.";

/** How long plug-ins get to release their resources. */
const RELEASE_MILLISECONDS = 5000;

export interface TaskOptions {
  /** How long one call into a plug-in may take. */
  readonly hangSeconds: number;
  readonly describe: (stage: number) => Stage;
  /** Ends the task at once, and its thread with it. */
  readonly kill?: AbortSignal;
}

/** Piscina's threads, with each task watched for errors, hangs and crashes. */
export class Threads {
  readonly watchdog = new Watchdog();
  #isClosed = false;
  #needsRelease = false;
  #idle: number;
  readonly #waiting: (() => void)[] = [];
  readonly #spareHeartbeats: Heartbeat[] = [];
  readonly #piscina: Piscina<Request, Reply>;

  constructor(count: number) {
    this.#idle = count;
    this.#piscina = new Piscina({
      // The build puts the worker beside the bundle that holds this file.
      filename: new URL("./worker.js", import.meta.url).href,
      minThreads: count,
      maxThreads: count,
      recordTiming: false,
    });
    // A thread that dies between tasks loses nothing, and Piscina replaces it.
    this.#piscina.on("error", () => {});
  }

  /** How many tasks could start now. */
  get idle(): number {
    return this.#idle;
  }

  /** Whether any task is waiting for a thread. */
  get isAwaited(): boolean {
    return this.#waiting.length > 0;
  }

  /** Rejects with a Crash if the thread dies, and with an Error that names a plug-in that throws or hangs. */
  async run<Value>(task: Task, options: TaskOptions): Promise<Value> {
    if (this.#idle > 0) this.#idle--;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      return await this.#runNow(task, options);
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#idle++;
    }
  }

  async #runNow<Value>(task: Task, { hangSeconds, describe, kill }: TaskOptions): Promise<Value> {
    // A closed Piscina would start new threads for the task.
    if (this.#isClosed) throw new UnsafePopulation(CLOSED);
    kill?.throwIfAborted();
    const heartbeat =
      this.#spareHeartbeats.pop() ?? new Heartbeat(new Int32Array(new SharedArrayBuffer(HEARTBEAT_BYTES)));
    const end = new AbortController();
    const onKill = (): void => end.abort(kill?.reason);
    heartbeat.cells.fill(0);
    this.watchdog.watch(heartbeat, hangSeconds, () =>
      end.abort(hung(describe(heartbeat.stage), hangSeconds)),
    );
    if (kill) setMaxListeners(0, kill);
    kill?.addEventListener("abort", onKill);
    try {
      const reply = await this.#piscina
        .run({ task, heartbeat: heartbeat.cells }, { signal: end.signal })
        .catch((cause: Error) => {
          if (this.#isClosed) throw new UnsafePopulation(CLOSED);
          if (heartbeat.stage === COMMITTING)
            throw new UnsafePopulation(`A worker died while it was storing survivors: ${cause.message}.`, {
              cause,
            });
          throw end.signal.aborted ? end.signal.reason : new Crash(describe(heartbeat.stage), cause);
        });
      this.#needsRelease ||= reply.needsRelease;
      if ("fault" in reply)
        throw threw(describe(heartbeat.stage), Object.assign(new Error(reply.fault), { stack: reply.stack }));
      this.#spareHeartbeats.push(heartbeat);
      return reply.value as Value;
    } finally {
      this.watchdog.release(heartbeat);
      kill?.removeEventListener("abort", onKill);
    }
  }

  /** Idle threads first release their resources. The tasks are submitted together, so each thread gets one. */
  async close(): Promise<void> {
    const kill = AbortSignal.timeout(RELEASE_MILLISECONDS);
    const options = { hangSeconds: Infinity, describe: () => ({ part: "engine" }), kill };
    const releases = Array.from({ length: this.#needsRelease ? this.#idle : 0 }, () =>
      this.run({ kind: "release" }, options),
    );
    this.#isClosed = true;
    await Promise.allSettled(releases);
    this.watchdog.close();
    return this.#piscina.destroy();
  }
}
