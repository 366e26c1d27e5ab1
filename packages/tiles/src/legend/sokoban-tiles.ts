import { FLOOR, type Legend } from "./legend.js";
import type { Role } from "./parameter.js";

/** The seven tiles of Sokoban, in the order of these characters. */
export const XSB_SYMBOLS = " #.$*@+";
export const [XSB_FLOOR, XSB_WALL, XSB_TARGET, XSB_BOX, XSB_BOX_ON_TARGET, XSB_PLAYER, XSB_PLAYER_ON_TARGET] =
  [0, 1, 2, 3, 4, 5, 6];

/** Returns the legend's tile for each of the seven, or nothing if it lacks one. */
export function sokobanTilesOf({ kinds, walls }: Legend): number[] | undefined {
  const target = kinds.findIndex(({ role }) => role === "target");
  const on = (ground: number, role: Role): number =>
    kinds.findIndex((kind) => kind.role === role && kind.ground === ground);
  const tiles = [
    FLOOR,
    walls[0] ?? -1,
    target,
    on(FLOOR, "box"),
    on(target, "box"),
    on(FLOOR, "player"),
    on(target, "player"),
  ];
  return tiles.includes(-1) || kinds[FLOOR].role ? undefined : tiles;
}
