import type { Kept, SeamRepair } from "@evolevel/contract";
import { createJoinRegions } from "@evolevel/toolkit/grid";
import { exitOf } from "../marks.js";
import { Flood, UNREACHED } from "../metrics/flood.js";
import { opensOntoKept, withPins } from "../pins.js";
import { IS_SOLID, isChromatic, OPEN, WALL } from "../tiles.js";
import { findColourRoute } from "./colour-route.js";

/** Returns a function that paints one fixed route over a maze of colours, if its exit cannot be reached. */
function createJoinExit(kept: Kept): (tiles: Uint8Array) => void {
  const route = findColourRoute(kept);
  const cells = Int32Array.from(route.keys());
  const colours = Uint8Array.from(route.values());
  const flood = new Flood(kept.level);
  const exit = flood.cellOf(exitOf(kept.level));
  // The user's marks, with each child's tiles in turn.
  const maze = { ...kept.level };
  return (tiles) => {
    maze.tiles = tiles;
    flood.fill(maze);
    if (flood.distance[exit] === UNREACHED)
      for (let i = 0; i < cells.length; i++) tiles[cells[i]] = colours[i];
  };
}

/**
 * Returns a repair that restores the user's passages and walls along the seam. In a maze of walls it then joins
 * every open region that digging free walls can join, and in a maze of colours it joins the exit.
 */
export function createSeamRepair(kept: Kept): SeamRepair {
  const fixed = withPins(kept);
  const fixedTiles = fixed.level.tiles;
  const restored: number[] = [];
  for (let at = 0; at < fixedTiles.length; at++) {
    // Holes in the walls of kept corridors would make small loops. A tunnel may still open one where needed.
    const linesKeptCorridor = fixedTiles[at] === WALL && opensOntoKept(kept, at, OPEN);
    if (!kept.isKept[at] && (fixed.isKept[at] || linesKeptCorridor)) restored.push(at);
  }
  const join = isChromatic(kept.level)
    ? createJoinExit(fixed)
    : createJoinRegions(kept.level, IS_SOLID, fixed.isKept);
  return ({ tiles }) => {
    for (let i = 0; i < restored.length; i++) tiles[restored[i]] = fixedTiles[restored[i]];
    join(tiles);
  };
}
