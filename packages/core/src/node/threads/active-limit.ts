import { availableCores } from "../machine/cores.js";

const THREADS_PER_CORE = 4;
const GROWTH = 4;

/** Over less time than this, CPU time says little. */
const SHORTEST_LOOK_MILLISECONDS = 90;

/** With the process using more than this share of the cores, more threads would only take turns. */
const BUSY = 0.6;

function cpuMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * How many threads may breed at once. Each must load the plug-ins and warm up, so far more threads than cores
 * would spend most of a run on that. They do pay when a plug-in waits, so the limit grows while cores are idle.
 */
export class ActiveLimit {
  readonly cores = availableCores();
  #threads = THREADS_PER_CORE * this.cores;
  #last = { time: performance.now(), cpu: cpuMilliseconds() };

  get threads(): number {
    return this.#threads;
  }

  /** Call it now and then while there is work for more threads than it allows. */
  update(): void {
    const look = { time: performance.now(), cpu: cpuMilliseconds() };
    const elapsed = look.time - this.#last.time;
    if (elapsed < SHORTEST_LOOK_MILLISECONDS) return;
    if (look.cpu - this.#last.cpu < BUSY * this.cores * elapsed) this.#threads *= GROWTH;
    this.#last = look;
  }
}
