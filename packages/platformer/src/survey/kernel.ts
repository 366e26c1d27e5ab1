import type { LevelSpec } from "@evolevel/contract";
import bytes from "../../build/survey.wasm";
import { abilitiesOf } from "../physics/abilities.js";

/** The kernel holds a column in one integer, with a bit left over for a carry out of the lowest row. */
export const TALLEST_FOR_BITS = 30;

type ListName =
  | "free"
  | "stands"
  | "reached"
  | "wanted"
  | "glides"
  | "sorts"
  | "pile"
  | "footing"
  | "floorCounts"
  | "enemyCounts"
  | "parts"
  | "shapes"
  | "counts";

/** What assembly/survey/index.ts exports. A global holds an address. */
type Exports = Readonly<Record<ListName | "tiles", WebAssembly.Global>> & {
  readonly memory: WebAssembly.Memory;
  layOut(
    width: number,
    height: number,
    rows: number,
    tier: number,
    jumpHeight: number,
    longestGlide: number,
    sink: number,
  ): void;
  search(startX: number, startY: number): void;
  survey(): void;
};

export interface Kernel extends Pick<Exports, "search" | "survey"> {
  /** Where the kernel reads a level from. */
  readonly tiles: Uint8Array;
  /** A view of one of the kernel's lists. Most lists have an entry for each column. */
  list(name: ListName, length?: number): Int32Array;
}

let compiled: WebAssembly.Module | undefined;

/** A kernel with its own memory, for levels of one size and one hero. */
export function createKernel(spec: LevelSpec): Kernel {
  const { width, height } = spec;
  const { rows, tier, jumpHeight, glides, sink } = abilitiesOf(spec);
  compiled ??= new WebAssembly.Module(bytes);
  const exports = new WebAssembly.Instance(compiled).exports as unknown as Exports;
  exports.layOut(width, height, rows, tier, jumpHeight, glides[jumpHeight], sink);
  const { buffer } = exports.memory;
  const list: Kernel["list"] = (name, length = width) => new Int32Array(buffer, exports[name].value, length);
  list("glides", glides.length).set(glides);
  const tiles = new Uint8Array(buffer, exports.tiles.value, width * height);
  return { search: exports.search, survey: exports.survey, tiles, list };
}
