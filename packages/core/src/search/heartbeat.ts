const BEATS = 0;
const STAGE = 1;

/** A whole cache line, so that no two threads write to the same line. */
export const HEARTBEAT_BYTES = 64;

// The stages that a thread may be in. Stages from IN_ALGORITHM on are inside a plug-in, and are watched for hangs. An
// outside meter has its own time limit. From FIRST_OPERATOR on come the run's initialisers, then its mutations.
export const WAITING = 0;
export const IN_ENGINE = 1;
export const COMMITTING = 2;
export const ASKING_PROGRAM = 3;
export const IN_ALGORITHM = 4;
export const SELECTING = 5;
export const CROSSING = 6;
export const DECODING = 7;
export const REPAIRING_SEAMS = 8;
export const MEASURING = 9;
export const SCORING = 10;
export const WRITING = 11;
export const SOLVING = 12;
export const FIRST_OPERATOR = 13;

/**
 * Records which plug-in a thread is calling, in memory that another thread can read. Errors use the heartbeat to name
 * the plug-in, the watchdog uses it to detect a hang, and `bench` uses it to see where the time goes.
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
