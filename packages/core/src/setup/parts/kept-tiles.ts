import type { Config, Invariant, Kept, Level, SeamRepair, Size } from "@evolevel/contract";
import { InputError } from "@evolevel/contract";
import type { Registry } from "../registry/registry.js";
import { checkFits } from "./user-levels.js";

const RANGE = /^(\d+)\.\.(\d+)(?:,(\d+)\.\.(\d+))?$/;

/** The first and last column, and the first and last row. */
function parseRange(text: string, { width, height }: Size): number[] {
  const refuse = (fault: string): never => {
    throw new InputError(`redo is ${JSON.stringify(text)}, but ${fault}.`, { key: "redo" });
  };
  const [, ...ends] =
    RANGE.exec(text.replace(/\s/g, "")) ??
    refuse("must be columns such as 57..141, or columns and rows such as 57..141,0..7");
  const [left, right, top, bottom] = [ends[0], ends[1], ends[2] ?? 0, ends[3] ?? height - 1].map(Number);
  if (left > right || top > bottom) refuse("a range must give its lower end first");
  if (right >= width) refuse(`the level's columns are 0..${width - 1}`);
  if (bottom >= height) refuse(`the level's rows are 0..${height - 1}`);
  return [left, right, top, bottom];
}

/** The tiles of `keep` that lie outside the ranges of `redo`, and how they join a decoded level. */
export class KeptTiles implements Kept {
  readonly level: Level;
  readonly isKept: Uint8Array;
  /** Each unbroken run of kept tiles. */
  readonly #runs: { readonly at: number; readonly tiles: Uint8Array }[] = [];
  readonly #repairSeams?: SeamRepair;
  readonly #invariants: readonly Invariant[];
  readonly #keptUniques: readonly number[];

  /** Throws an InputError if the level does not fit the run, or a range does not fit the level. */
  constructor(registry: Registry, config: Pick<Config, "encoding" | "size" | "game" | "redo">, level: Level) {
    this.level = checkFits(registry, config, level, "keep");
    const { width, tiles } = this.level;
    this.isKept = new Uint8Array(tiles.length).fill(1);
    for (const range of config.redo ?? []) {
      const [left, right, top, bottom] = parseRange(range, this.level);
      for (let y = top; y <= bottom; y++) this.isKept.fill(0, y * width + left, y * width + right + 1);
    }
    for (let at = this.isKept.indexOf(1); at >= 0; ) {
      const free = this.isKept.indexOf(0, at);
      this.#runs.push({ at, tiles: tiles.subarray(at, free < 0 ? tiles.length : free) });
      at = free < 0 ? -1 : this.isKept.indexOf(1, free);
    }

    const domain = registry.domainOf(config.encoding.name);
    const { invariants } = registry.encodings.get(config.encoding.name);
    this.#repairSeams = domain.createSeamRepair?.(this);
    this.#keptUniques = [
      ...new Set(tiles.filter((tile, at) => this.isKept[at] && domain.legend[tile].isUnique)),
    ];
    this.#invariants = this.#repairSeams ? [] : Object.values({ ...domain.invariants, ...invariants });
  }

  /** Lays the kept tiles over a level, and has the domain repair the seams. */
  applyTo(level: Level): void {
    const { tiles } = level;
    for (const unique of this.#keptUniques)
      for (let at = tiles.indexOf(unique); at >= 0; at = tiles.indexOf(unique, at + 1)) tiles[at] = 0;
    this.#layOver(level);
    if (!this.#repairSeams) return;
    this.#repairSeams(level);
    // Again, so that not even a faulty repair can change the kept tiles.
    this.#layOver(level);
  }

  /** Counts the invariants that a level breaks and the user's level does not. Always 0 if the domain repairs seams. */
  countBrokenInvariants(level: Level, genome: Uint8Array): number {
    let broken = 0;
    for (const holds of this.#invariants) if (!holds(level, genome) && holds(this.level, genome)) broken++;
    return broken;
  }

  #layOver(level: Level): void {
    for (const { at, tiles } of this.#runs) level.tiles.set(tiles, at);
  }
}
