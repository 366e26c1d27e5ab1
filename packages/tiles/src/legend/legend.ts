import type { TileKind, Values } from "@evolevel/contract";
import { coloursOf } from "./palette.js";
import { DUNGEON, type Entry, NO_LIMIT } from "./parameter.js";

export const FLOOR = 0;

export interface Kind extends TileKind {
  readonly isSolid: boolean;
  readonly min: number;
  readonly max: number;
}

/** A game's tiles. The floor and the walls are its terrain, and the things stand on the floor. */
export interface Legend {
  readonly kinds: readonly Kind[];
  /** The solid tiles that have no `max`. */
  readonly walls: readonly number[];
  readonly things: readonly number[];
}

export function legendOf(game?: Values): Legend {
  const entries = (game?.legend ?? DUNGEON) as readonly Entry[];
  const colours = coloursOf(entries);
  const kinds = entries.map(({ name, symbol, solid = false, min = 0, max = NO_LIMIT }, tile) => ({
    name,
    symbol,
    colour: colours[tile],
    isSolid: solid,
    min,
    max: max === NO_LIMIT ? Number.POSITIVE_INFINITY : max,
  }));
  const isWall = (tile: number): boolean => kinds[tile].isSolid && !Number.isFinite(kinds[tile].max);
  const others = [...kinds.keys()].slice(1);
  return { kinds, walls: others.filter(isWall), things: others.filter((tile) => !isWall(tile)) };
}
