import {
  appendFileSync,
  closeSync,
  copyFileSync,
  existsSync,
  openSync,
  readSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import type { Generation } from "@evolevel/core";
import { isBusy, renameWhenFree } from "@evolevel/core/internal";
import { warn } from "../terminal/output.js";
import { writing } from "./file-error.js";

/** No timings, so that the same seed gives the same file. */
const COLUMNS = ["generation", "evaluations", "best", "mean", "worst", "diversity", "feasible"] as const;

/** Small mazes make thousands of generations a second, which is too many to write one at a time. */
const SECONDS_BETWEEN_WRITES = 0.25;
const CHUNK_BYTES = 2 ** 16;

export type StatsRow = Record<(typeof COLUMNS)[number], number | null>;

/**
 * A run's stats.csv. The history stays on disk, so a long run does not fill the memory. If a spreadsheet locks the
 * file, new rows go to a copy, so that the rows never fall behind the checkpoint.
 */
export class StatsFile {
  readonly #original: string;
  readonly #copy: string;
  /** Whichever of those two files has all the rows. */
  #path: string;
  #unwritten = "";
  #writtenAt = Number.NEGATIVE_INFINITY;

  constructor(path: string) {
    this.#original = path;
    this.#copy = path.replace(/\.csv$/, ".new.csv");
    this.#path = existsSync(this.#copy) ? this.#copy : path;
  }

  add(generation: Generation): void {
    const cells = COLUMNS.map((column) => (Number.isFinite(generation[column]) ? generation[column] : ""));
    this.#unwritten += `${cells.join(",")}\n`;
    if (generation.seconds - this.#writtenAt < SECONDS_BETWEEN_WRITES) return;
    this.#writtenAt = generation.seconds;
    this.flush();
  }

  /** Drops the rows after a generation, and any row that a kill cut short. */
  trimTo(generation: number): void {
    let length = 0;
    for (const line of existsSync(this.#path) ? this.#lines() : []) {
      if (Number.parseInt(line, 10) > generation) break;
      length += line.length + 1;
    }
    this.#write((path) =>
      length > 0 ? truncateSync(path, length) : writeFileSync(path, `${COLUMNS.join(",")}\n`),
    );
  }

  /** With `toDisk`, waits until the rows would survive a power cut. */
  flush(toDisk = false): void {
    this.#write((path) => appendFileSync(path, this.#unwritten, { flush: toDisk }));
    this.#unwritten = "";
  }

  /** Writes the last rows. If they went to a copy, the copy replaces stats.csv unless that is still locked. */
  finish(): void {
    this.flush();
    if (this.#path === this.#original) return;
    writing(this.#original, () => {
      try {
        renameWhenFree(this.#copy, this.#original);
        this.#path = this.#original;
      } catch (error) {
        if (!isBusy(error)) throw error;
        warn(`${this.#original} is still open in another program, so the whole table is in ${this.#copy}.`);
      }
    });
  }

  #write(write: (path: string) => void): void {
    writing(this.#path, () => {
      try {
        write(this.#path);
      } catch (error) {
        if (!isBusy(error) || this.#path === this.#copy || !existsSync(this.#original)) throw error;
        // Copy and then rename, so that a kill cannot leave a partial copy that looks complete.
        copyFileSync(this.#original, `${this.#copy}.tmp`);
        renameWhenFree(`${this.#copy}.tmp`, this.#copy);
        this.#path = this.#copy;
        write(this.#copy);
        warn(`${this.#original} is open in another program, so its rows go on in ${this.#copy}.`);
      }
    });
  }

  /** About `count` evenly spaced rows, with the first and the last. */
  sample(lastGeneration: number, count: number): StatsRow[] {
    const step = Math.ceil((lastGeneration + 1) / count);
    const rows: StatsRow[] = [];
    for (const line of this.#lines()) {
      const generation = Number.parseInt(line, 10);
      if (generation % step !== 0 && generation !== lastGeneration) continue;
      const cells = line.split(",");
      rows.push(
        Object.fromEntries(
          COLUMNS.map((column, i) => [column, cells[i] ? Number(cells[i]) : null]),
        ) as StatsRow,
      );
    }
    return rows;
  }

  /** The file's complete lines, without line endings. */
  *#lines(): Generator<string> {
    const file = openSync(this.#path, "r");
    const chunk = Buffer.alloc(CHUNK_BYTES);
    try {
      let rest = "";
      for (let length = readSync(file, chunk); length > 0; length = readSync(file, chunk)) {
        const lines = (rest + chunk.toString("latin1", 0, length)).split("\n");
        rest = lines.pop() ?? "";
        yield* lines;
      }
    } finally {
      closeSync(file);
    }
  }
}
