import { Piscina } from "piscina";
import { Crash, hung, threw } from "../../run/faults.js";
import type { Stage } from "../../search/describe-stage.js";
import { Pulse, WAITING } from "../../search/heartbeat.js";
import type { Envelope, Reply, Task } from "./task.js";

/** Counting these, and not the clock, means that a laptop that slept does not look like a hang. */
const WATCH_MILLISECONDS = 250;

/** How to watch over a task. */
export interface Oversight {
  /** How long one call into a plug-in may take. */
  readonly hangSeconds: number;
  readonly describe: (stage: number) => Stage;
  /** Asks the task to end at its next pause. */
  readonly signal?: AbortSignal;
}

/** Piscina's threads, with each task watched for errors, hangs and crashes. */
export class Threads {
  /** The time that workers have spent on breeding and measuring. */
  busyMilliseconds = 0;
  /** Of the tasks under way. */
  readonly pulses = new Set<Pulse>();
  #isClosed = false;
  readonly #sparePulses: Pulse[] = [];
  readonly #piscina: Piscina<Envelope, Reply>;

  constructor(count: number) {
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

  async run<Value>(task: Task, { hangSeconds, describe, signal }: Oversight): Promise<Value> {
    // Piscina would start new threads for it.
    if (this.#isClosed) throw new Error("The run has ended.");
    const pulse = this.#sparePulses.pop() ?? new Pulse();
    const cancel = (): void => pulse.cancel();
    const hang = new AbortController();
    const watch = this.#watch(pulse, hangSeconds, () => hang.abort(hung(describe(pulse.stage), hangSeconds)));
    pulse.cells.fill(0);
    signal?.addEventListener("abort", cancel);
    this.pulses.add(pulse);
    try {
      const reply = await this.#piscina
        .run({ task, pulse: pulse.cells }, { signal: hang.signal })
        .catch((cause: unknown) => {
          throw hang.signal.aborted ? hang.signal.reason : new Crash(describe(pulse.stage), cause);
        });
      if ("fault" in reply) throw threw(describe(pulse.stage), reply.fault, reply.stack);
      this.busyMilliseconds += reply.busyMilliseconds;
      this.#sparePulses.push(pulse);
      return reply.value as Value;
    } finally {
      clearInterval(watch);
      signal?.removeEventListener("abort", cancel);
      this.pulses.delete(pulse);
    }
  }

  #watch(pulse: Pulse, seconds: number, onHang: () => void): NodeJS.Timeout {
    let beats = 0;
    let stillFor = 0;
    return setInterval(() => {
      stillFor = pulse.beats === beats && pulse.stage !== WAITING ? stillFor + WATCH_MILLISECONDS : 0;
      beats = pulse.beats;
      if (stillFor >= 1000 * seconds) onHang();
    }, WATCH_MILLISECONDS);
  }

  close(): Promise<void> {
    this.#isClosed = true;
    return this.#piscina.destroy();
  }
}
