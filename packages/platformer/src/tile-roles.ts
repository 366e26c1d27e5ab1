// Questions about a tile. Each is false for `undefined`, which is what lies outside a level.
import { tabulate } from "./tile-table.js";
import { FLAG_POLE, SPIKES, START } from "./tiles.js";

const BLOCKS = tabulate(
  ({ stops, pipe, cannon }) => stops === "all" && (!pipe || pipe === "part") && !cannon,
);
const PIPES = tabulate(({ pipe }) => pipe === "top" || pipe === "shaft");
const CANNONS = tabulate(({ cannon }) => cannon !== undefined);
const FIRM = tabulate(({ stops }) => stops === "all");
const FLOORS = tabulate(({ stops }) => stops === "all" || stops === "falling");
const ENEMIES = tabulate(({ enemy }) => enemy !== undefined);

/** Ground, or any kind of brick or block that can be seen: what a pipe, a cannon or spikes may stand on. */
export function isBlock(tile: number): boolean {
  return BLOCKS[tile] === 1;
}

/** The top or the shaft of a whole pipe. */
export function isPipe(tile: number): boolean {
  return PIPES[tile] === 1;
}

export function isCannon(tile: number): boolean {
  return CANNONS[tile] === 1;
}

/** Solid from every side. */
export function isFirm(tile: number): boolean {
  return FIRM[tile] === 1;
}

/** What an enemy or the hero may stand on. */
export function canStandOn(tile: number): boolean {
  return FLOORS[tile] === 1;
}

export function isEnemy(tile: number): boolean {
  return ENEMIES[tile] === 1;
}

/** Whether an enemy, spikes or a cannon has what it needs under it. True for any other tile. */
export function isSupported(tile: number, below: number): boolean {
  if (isEnemy(tile)) return canStandOn(below);
  return isCannon(tile) ? isBlock(below) || isCannon(below) : tile !== SPIKES || isBlock(below);
}

/** The start, or a part of the flag. */
export function isEnd(tile: number): boolean {
  return tile >= START && tile <= FLAG_POLE;
}
