import type { Kept, Meter, Size } from "@evolevel/contract";
import { exitOf } from "../marks.js";
import { withPins } from "../pins.js";
import { isChromatic } from "../tiles.js";
import { createExitPath } from "./exit-path.js";
import { createFalseTurns } from "./false-turns.js";
import { Flood, UNREACHED } from "./flood.js";
import { createKeptDiscount, exitGap, measureLayout } from "./layout.js";
import { countBits, createReconvergence } from "./reconvergence.js";

export const METRICS = {
  solvability: "1 if the exit can be reached, else 0",
  exitPath: "the least number of moves to the exit; -1 if there is no way",
  exitMembers: "the checkpoints that lie on a shortest path to the exit",
  reconvergenceSum:
    "over the pairs of checkpoints, the least distance of a cell that has both on a shortest path",
  isolatedReconvergenceSum: "the same, over the pairs that meet there without a third",
  culDeSacCount: "the reachable cells from which no move leads farther",
  culDeSacLength: "the sum of their distances",
  falseTurns: "the passages that leave the solution and go on for at least 6 moves",
  falseTurnLure: "the sum of the square roots of their depths past 5, which favours many and deep",
  plains: "the squares of four cells with no wall among them",
  unreachableCells: "the cells that are not walls and cannot be reached",
  unreachableCheckpoints: "the checkpoints that cannot be reached",
  exitGap: "how near the reachable cells come to the exit; 0 if it is reached",
} as const;

export type MazeMetric = keyof typeof METRICS;

/** With `kept`, `plains` and `unreachableCells` count only what the free cells can change. */
export function createMeter(size: Size, wanted: ReadonlySet<MazeMetric>, kept?: Kept): Meter<MazeMetric> {
  const wants = (...names: MazeMetric[]): boolean => names.some((name) => wanted.has(name));
  const wantsOnlyExit = [...wanted].every((name) => name === "solvability" || name === "exitPath");
  const exitPathOf = wantsOnlyExit ? createExitPath(size) : undefined;
  const flood = new Flood(size);
  const reconvergence = wants("reconvergenceSum", "isolatedReconvergenceSum")
    ? createReconvergence()
    : undefined;
  const falseTurns = wants("falseTurns", "falseTurnLure") ? createFalseTurns(flood) : undefined;
  const wantsLayout = wants("plains", "unreachableCells", "unreachableCheckpoints");
  const discountKept = kept && wantsLayout ? createKeptDiscount(flood, withPins(kept)) : undefined;
  const wantsGap = wants("exitGap");

  return (level, metrics) => {
    if (exitPathOf && !isChromatic(level)) metrics.exitPath = exitPathOf(level);
    else {
      flood.fill(level);
      const exit = flood.cellOf(exitOf(level));
      metrics.exitPath = flood.distance[exit];
      metrics.exitMembers = flood.distance[exit] === UNREACHED ? 0 : countBits(flood.members[exit]);
      metrics.culDeSacCount = flood.culDeSacCount;
      metrics.culDeSacLength = flood.culDeSacLength;
      reconvergence?.(flood, metrics);
      falseTurns?.(exit, metrics);
      if (wantsLayout) measureLayout(flood, level, metrics);
      discountKept?.(metrics);
      if (wantsGap) metrics.exitGap = exitGap(flood, level);
    }
    metrics.solvability = metrics.exitPath === UNREACHED ? 0 : 1;
  };
}
