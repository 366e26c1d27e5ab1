import { renderPng, type Subject } from "@evolevel/viewer/node";
import { Piscina } from "piscina";

/** Drawing this many tiles takes about as long as starting a thread. */
const TILES_PER_THREAD = 8000;

/** Draws a run's levels in parallel. Threads start only when there is enough to draw. */
export class PicturePool {
  readonly #workers: number;
  #piscina?: Piscina<Subject, Uint8Array>;

  constructor(workers: number) {
    this.#workers = workers;
  }

  /** Calls `onDrawn` as soon as each level's PNG is ready, so that few PNGs are in memory at once. */
  async draw<Level extends Subject>(
    levels: readonly Level[],
    onDrawn: (level: Level, png: Uint8Array) => void,
  ): Promise<void> {
    const tiles = levels.reduce((sum, { level }) => sum + level.tiles.length, 0);
    const threads = Math.min(this.#workers, levels.length, Math.floor(tiles / TILES_PER_THREAD));
    const waiting = levels.values();
    const takeLevels = async (): Promise<void> => {
      for (const one of waiting) {
        const canSendToThread = !one.art || one.art.script !== undefined;
        onDrawn(one, threads > 1 && canSendToThread ? await this.#drawOnThread(one) : renderPng(one));
      }
    };
    await Promise.all(Array.from({ length: Math.max(1, threads) }, takeLevels));
  }

  #drawOnThread({ level, domain, legend, art }: Subject): Promise<Uint8Array> {
    this.#piscina ??= new Piscina({
      // The build puts the worker beside the bundle that holds this file.
      filename: new URL("./picture-worker.js", import.meta.url).href,
      minThreads: 0,
      maxThreads: this.#workers,
      idleTimeout: Number.POSITIVE_INFINITY,
      recordTiming: false,
    });
    return this.#piscina.run({ level, domain, legend, art: { script: art?.script } });
  }

  async close(): Promise<void> {
    await this.#piscina?.destroy();
  }
}
