import { type Heartbeat, IN_ALGORITHM } from "../../search/heartbeat.js";

/** The watchdog counts polls instead of reading the clock, so that a laptop's sleep is not mistaken for a hang. */
const POLL_MILLISECONDS = 250;

interface Watch {
  readonly seconds: number;
  readonly onHang: () => void;
  beats: number;
  stillMilliseconds: number;
}

/** Notices a thread that has been inside one call of a plug-in for too long. */
export class Watchdog {
  readonly #watches = new Map<Heartbeat, Watch>();
  readonly #timer = setInterval(() => this.#poll(), POLL_MILLISECONDS).unref();

  /** The heartbeats of the running tasks. */
  get heartbeats(): Iterable<Heartbeat> {
    return this.#watches.keys();
  }

  watch(heartbeat: Heartbeat, seconds: number, onHang: () => void): void {
    this.#watches.set(heartbeat, { seconds, onHang, beats: 0, stillMilliseconds: 0 });
  }

  release(heartbeat: Heartbeat): void {
    this.#watches.delete(heartbeat);
  }

  close(): void {
    clearInterval(this.#timer);
  }

  #poll(): void {
    for (const [{ stage, beats }, watch] of this.#watches) {
      const isStill = beats === watch.beats && stage >= IN_ALGORITHM;
      watch.stillMilliseconds = isStill ? watch.stillMilliseconds + POLL_MILLISECONDS : 0;
      watch.beats = beats;
      if (watch.stillMilliseconds >= 1000 * watch.seconds) watch.onHang();
    }
  }
}
