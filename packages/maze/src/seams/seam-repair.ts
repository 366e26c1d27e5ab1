import type { Kept, SeamRepair } from "@evolevel/core";
import { createJoinRegions } from "../join-regions.js";
import { exitOf } from "../marks.js";
import { Flood, UNREACHED } from "../metrics/flood.js";
import { withPins } from "../pins.js";
import { isChromatic } from "../tiles.js";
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
 * Returns a repair that keeps the user's passages across the seam open. In a maze of walls it then joins every
 * open region that digging free walls can join, and in a maze of colours it joins the exit.
 */
export function createSeamRepair(kept: Kept): SeamRepair {
  const fixed = withPins(kept);
  const fixedTiles = fixed.level.tiles;
  const pinned: number[] = [];
  for (let at = 0; at < fixedTiles.length; at++) if (fixed.isKept[at] && !kept.isKept[at]) pinned.push(at);
  const join = isChromatic(kept.level) ? createJoinExit(fixed) : createJoinRegions(kept.level, fixed.isKept);
  return ({ tiles }) => {
    for (let i = 0; i < pinned.length; i++) tiles[pinned[i]] = fixedTiles[pinned[i]];
    join(tiles);
  };
}
