import type { TileKind, Values } from "@evolevel/contract";
import { coloursOf } from "./palette.js";
import { DUNGEON, type Entry, NO_LIMIT, type Role } from "./parameter.js";

export const FLOOR = 0;

/** The roles of tiles that move or disappear, and leave other ground behind. */
export const LOOSE_ROLES: readonly (Role | undefined)[] = ["player", "box", "key", "door", "collectible"];

export interface Kind extends TileKind {
  /** Whether it always blocks the way. A door or a box does not. */
  readonly isSolid: boolean;
  readonly min: number;
  readonly max: number;
  readonly role?: Role;
  readonly lock: string;
  readonly isReusable: boolean;
  /** The tile that is left when a loose tile has gone. For any other tile, it is the tile itself. */
  readonly ground: number;
  /** For a player or a box on some ground: the same thing on the floor, which it counts as. Operators never add it. */
  readonly variantOf?: number;
}

/** A game's tiles. Each is either terrain or a thing, which stands on the floor. */
export interface Legend {
  readonly kinds: readonly Kind[];
  /** The solid tiles that have no `max`. */
  readonly walls: readonly number[];
  /** The floor, the walls, and any ice that has no `max`. */
  readonly terrain: readonly number[];
  readonly things: readonly number[];
  readonly hasRoles: boolean;
}

function variantOf({ role, on }: Entry, entries: readonly Entry[]): number | undefined {
  const plain = entries.findIndex((other) => other.role === role && !other.on);
  return on && plain >= 0 && (role === "player" || role === "box") ? plain : undefined;
}

/** A level has one player. It also has one goal, unless the legend gives counts for its goals. */
function countsOf(entry: Entry, entries: readonly Entry[]): Pick<Kind, "min" | "max"> {
  const { role, min = 0, max = NO_LIMIT } = entry;
  const isOnlyGoal = role === "goal" && entries.every((other) => other === entry || other.role !== "goal");
  if (variantOf(entry, entries) !== undefined) return { min: 0, max: 0 };
  if (role === "player" || (isOnlyGoal && min === 0 && max === NO_LIMIT)) return { min: 1, max: 1 };
  return { min, max: max === NO_LIMIT ? Number.POSITIVE_INFINITY : max };
}

export function legendOf(game?: Values): Legend {
  const entries = (game?.legend ?? DUNGEON) as readonly Entry[];
  const colours = coloursOf(entries);
  const kinds = entries.map((entry, tile): Kind => {
    const { name, symbol, solid = false, role, lock = "", reusable = false, on } = entry;
    const under = on ? entries.findIndex((other) => other.name === on) : FLOOR;
    return {
      name,
      symbol,
      colour: colours[tile],
      isSolid: solid && !role,
      ...countsOf(entry, entries),
      role,
      lock,
      isReusable: reusable,
      ground: LOOSE_ROLES.includes(role) ? under : tile,
      variantOf: variantOf(entry, entries),
    };
  });
  const tiles = [...kinds.keys()];
  const isEndless = (tile: number): boolean => !Number.isFinite(kinds[tile].max);
  const walls = tiles.filter((tile) => kinds[tile].isSolid && isEndless(tile));
  const terrain = tiles.filter(
    (tile) => tile === FLOOR || walls.includes(tile) || (kinds[tile].role === "ice" && isEndless(tile)),
  );
  const things = tiles.filter((tile) => !terrain.includes(tile) && kinds[tile].variantOf === undefined);
  return { kinds, walls, terrain, things, hasRoles: kinds.some(({ role }) => role) };
}

export function hasRole({ kinds }: Legend, role: Role): boolean {
  return kinds.some((kind) => kind.role === role);
}
