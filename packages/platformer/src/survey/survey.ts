// The first half of the design metrics: one look at every tile, which counts things and sums up each column.
import type { Level, Metrics, Size } from "@evolevel/contract";

/** An entry for each column. The flag's column has only its ground. */
export interface Columns {
  /** How high the ground and what is piled on it reach; 0 for a gap. Ground may rest on scenery. */
  readonly pile: Int32Array;
  /** The height of the lowest place to land, or 0. */
  readonly footing: Int32Array;
  /** How many floors the hero can get onto. */
  readonly floors: Int32Array;
  /** Free enemies, plants and cannons. */
  readonly enemies: Int32Array;
  /** Bit n is set if the column has part n above the bottom row. `freeParts` leaves out kept tiles. */
  readonly parts: Int32Array;
  readonly freeParts: Int32Array;
  /** Equal for columns that look alike. */
  readonly shapes: Int32Array;
}

export function createColumns({ width }: Size): Columns {
  const column = (): Int32Array => new Int32Array(width);
  const [pile, footing, floors, enemies, parts, freeParts, shapes] = Array.from({ length: 7 }, column);
  return { pile, footing, floors, enemies, parts, freeParts, shapes };
}

/** Writes the metrics that count tiles, and returns the columns, which its next call overwrites. */
export type Survey = (level: Level, metrics: Metrics) => Columns;
