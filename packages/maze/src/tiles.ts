import type { Level, TileKind } from "@evolevel/contract";

// A maze is all open cells and walls, or all colours.
export const OPEN = 0;
export const WALL = 1;
export const RED = 2;
export const YELLOW = 4;
export const GREEN = 5;
export const VIOLET = 7;

export const WALL_TILES: readonly number[] = [OPEN, WALL];
export const COLOURS: readonly number[] = Array.from({ length: VIOLET - RED + 1 }, (_, step) => RED + step);

export const LEGEND: readonly TileKind[] = [
  { name: "open", symbol: ".", colour: "#f6f1e4" },
  { name: "wall", symbol: "#", colour: "#2f3e55" },
  { name: "red", symbol: "R", colour: "#e2574c" },
  { name: "orange", symbol: "O", colour: "#f0964a" },
  { name: "yellow", symbol: "Y", colour: "#f3d563" },
  { name: "green", symbol: "G", colour: "#74bf6e" },
  { name: "blue", symbol: "B", colour: "#569ad6" },
  { name: "violet", symbol: "V", colour: "#9570c9" },
];

/** By tile, for joining regions. */
export const IS_SOLID = Uint8Array.from(LEGEND, (_, tile) => Number(tile !== OPEN));

export function isChromatic({ tiles }: Level): boolean {
  return tiles[0] >= RED;
}

/** Whether a move leads from one tile to its neighbour: both open, or colours at most one apart. */
export function canPass(from: number, to: number): boolean {
  return from >= RED ? to >= RED && Math.abs(from - to) <= 1 : from === OPEN && to === OPEN;
}
