const BEATS = 0;
const STAGE = 1;
const CANCELLED = 2;

/** A whole cache line, so that no two workers write to one. */
const PULSE_BYTES = 64;

// What a worker may be doing. The run's initialisers and then its mutations follow from FIRST_OPERATOR.
export const WAITING = 0;
export const STORING = 1;
export const SELECTING = 2;
export const CROSSING = 3;
export const DECODING = 4;
export const MEASURING = 5;
export const SCORING = 6;
export const FIRST_OPERATOR = 7;

/**
 * What a worker is doing now, in memory that the main thread can read. It names whoever throws or hangs,
 * and a benchmark samples it to see where the time goes.
 */
export class Pulse {
  cells: Int32Array = new Int32Array(new SharedArrayBuffer(PULSE_BYTES));

  enter(stage: number): void {
    this.cells[BEATS]++;
    this.cells[STAGE] = stage;
  }

  get stage(): number {
    return this.cells[STAGE];
  }

  get beats(): number {
    return this.cells[BEATS];
  }

  get isCancelled(): boolean {
    return Atomics.load(this.cells, CANCELLED) !== 0;
  }

  cancel(): void {
    Atomics.store(this.cells, CANCELLED, 1);
  }
}
