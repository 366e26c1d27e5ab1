import { availableCores } from "../machine/cores.js";
import { processSeconds } from "../machine/cpu-time.js";

const THREADS_PER_CORE = 4;
const GROWTH = 4;

/** CPU time is too noisy to use over a shorter interval. */
const SHORTEST_LOOK_MILLISECONDS = 90;

/** If the process uses more than this share of the cores, more threads would not make it faster. */
const BUSY = 0.6;

/**
 * Limits how many threads breed at once. Each thread must load the plug-ins and warm up, which wastes most of a run if
 * threads far outnumber cores. Extra threads do help when a plug-in waits, so the limit grows while cores are idle.
 */
export class ActiveLimit {
  readonly cores = availableCores();
  threads = THREADS_PER_CORE * this.cores;
  #last = { time: performance.now(), cpu: 1000 * processSeconds() };

  /** Raises the limit if cores are idle. Call it regularly while there is work for more threads. */
  update(): void {
    const look = { time: performance.now(), cpu: 1000 * processSeconds() };
    const elapsed = look.time - this.#last.time;
    if (elapsed < SHORTEST_LOOK_MILLISECONDS) return;
    if (look.cpu - this.#last.cpu < BUSY * this.cores * elapsed) this.threads *= GROWTH;
    this.#last = look;
  }
}
