// The Mario AI Framework has symbols whose tile depends on their neighbours: `t` and `T` for any part of a pipe,
// and `*` for any part of a cannon.
import type { Level, Warn } from "@evolevel/contract";
import { isPipe } from "../tile-roles.js";
import * as Tile from "../tiles.js";

const isPipeSymbol = (symbol?: string): boolean => symbol === "t" || symbol === "T";
const isLeftHalf = (tile: number): boolean =>
  isPipe(tile) || tile === Tile.PIPE_TOP_LEFT || tile === Tile.PIPE_SHAFT_LEFT;

/** Sets the tile for each of these symbols, in a level whose pipes are two tiles wide. */
export function resolveStacks({ width, tiles }: Level, symbols: readonly string[]): void {
  for (const [at, symbol] of symbols.entries()) {
    if (symbol === "*" && symbols[at - width] === "*") tiles[at] = Tile.CANNON_BASE;
    if (!isPipeSymbol(symbol)) continue;
    const x = at % width;
    const isTop = !isPipeSymbol(symbols[at - width]);
    const isNarrow =
      x > 0 && x < width - 1 && !isPipeSymbol(symbols[at - 1]) && !isPipeSymbol(symbols[at + 1]);
    if (isNarrow) tiles[at] = isTop ? Tile.NARROW_PIPE_TOP : Tile.NARROW_PIPE_SHAFT;
    else if (x > 0 && isLeftHalf(tiles[at - 1]))
      tiles[at] = isTop ? Tile.PIPE_TOP_RIGHT : Tile.PIPE_SHAFT_RIGHT;
    else if (isTop) tiles[at] = symbol === "T" ? Tile.PLANT_PIPE : Tile.PIPE_TOP;
    else tiles[at] = Tile.PIPE_SHAFT;
  }
}

/** Writes each pipe that has a plant as `T` from top to foot, which is the format's only way to mark a plant. */
function withPlants({ width, tiles }: Level, plain: readonly string[]): string[] {
  const symbols = [...plain];
  for (const [top, tile] of tiles.entries()) {
    if (tile !== Tile.PLANT_PIPE) continue;
    for (let at = top; at === top || tiles[at] === Tile.PIPE_SHAFT; at += width)
      symbols.fill("T", at, at + ((at + 1) % width > 0 ? 2 : 1));
  }
  return symbols;
}

function countMisread(wide: Level, symbols: readonly string[]): number {
  const tiles = wide.tiles.slice();
  resolveStacks({ ...wide, tiles }, symbols);
  return tiles.filter((tile, at) => tile !== wide.tiles[at]).length;
}

/** Respells the pipes so that they read back as they are. Where pipes touch, that may take `t` for all of them. */
export function spellPipes(wide: Level, plain: readonly string[], warn: Warn): string[] {
  const usual = withPlants(wide, plain);
  const misread = countMisread(wide, usual);
  if (misread === 0) return usual;
  const stacked = usual.map((symbol) => ("<>[]".includes(symbol) ? "t" : symbol));
  if (countMisread(wide, stacked) === 0) return stacked;
  warn(`Changed ${misread} tiles of pipes that touch each other, which the format cannot tell apart.`);
  return usual;
}
