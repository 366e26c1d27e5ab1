const BEATS = 0;
const STAGE = 1;

/** A whole cache line, so that no two threads write to one. */
export const HEARTBEAT_BYTES = 64;

// What a thread may be doing. From FIRST_OPERATOR on come the run's initialisers, and then its mutations.
export const WAITING = 0;
export const IN_ENGINE = 1;
export const IN_ALGORITHM = 2;
export const SELECTING = 3;
export const CROSSING = 4;
export const DECODING = 5;
export const REPAIRING_SEAMS = 6;
export const MEASURING = 7;
export const SCORING = 8;
export const WRITING = 9;
export const SOLVING = 10;
export const FIRST_OPERATOR = 11;

/**
 * Which plug-in a thread is calling now, in memory that another thread can read. An error uses it to name the
 * plug-in, the watchdog to see a hang, and `bench` to see where the time goes.
 */
export class Heartbeat {
  cells: Int32Array;

  constructor(cells: Int32Array = new Int32Array(HEARTBEAT_BYTES / Int32Array.BYTES_PER_ELEMENT)) {
    this.cells = cells;
  }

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
}
