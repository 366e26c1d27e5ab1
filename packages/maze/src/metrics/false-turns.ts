import type { Metrics } from "@evolevel/contract";
import { type Flood, UNREACHED } from "./flood.js";

/** A solver sees at once that a shorter side passage is a dead end. */
const SHORTEST_FALSE_TURN = 6;

/** Returns a function that finds the passages that leave one shortest solution, and how deep each goes. */
export function createFalseTurns(flood: Flood): (exit: number, metrics: Metrics) => void {
  const depth = new Int32Array(flood.tiles.length);
  const isOnSolution = new Uint8Array(flood.tiles.length);
  return (exit, metrics) => {
    metrics.falseTurns = 0;
    metrics.falseTurnLure = 0;
    if (flood.distance[exit] === UNREACHED) return;
    depth.fill(1);
    isOnSolution.fill(0)[exit] = 1;
    // Farthest first, so that a cell's depth is final before it is passed to its parent.
    for (let place = flood.reached - 1; place > 0; place--) {
      const cell = flood.order[place];
      const parent = flood.nearer(cell);
      isOnSolution[parent] |= isOnSolution[cell];
      depth[parent] = Math.max(depth[parent], depth[cell] + 1);
    }
    for (let place = 1; place < flood.reached; place++) {
      const cell = flood.order[place];
      if (isOnSolution[cell] || depth[cell] < SHORTEST_FALSE_TURN) continue;
      // Nobody is misled by what lies beyond the exit.
      const parent = flood.nearer(cell);
      if (!isOnSolution[parent] || parent === exit) continue;
      metrics.falseTurns++;
      metrics.falseTurnLure += Math.sqrt(depth[cell] - SHORTEST_FALSE_TURN + 1);
    }
  };
}
