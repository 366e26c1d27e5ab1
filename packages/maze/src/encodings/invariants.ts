import type { Invariant } from "@evolevel/contract";
import { WALL } from "../tiles.js";

export const ONLY_WALLS: Readonly<Record<string, Invariant>> = {
  "every cell is open or a wall": ({ tiles }) => tiles.every((tile) => tile <= WALL),
};
