// What the hero collects. Pickups never change where the hero can go, so they are not part of the physics.
import type { Level, Point } from "@evolevel/contract";
import { TILE } from "@evolevel/toolkit/drawing";
import { type Game, isRightOfPipe, TILES } from "../physics/physics.js";

/** In pixels, just inside the hero's box, so that the hero does not collect what it only brushes. */
const HALF_WIDTH = 3.9;
const INSET = 1;

/** The tiles that give something to a hero of `height` pixels who has just moved from `from`. */
export function lootReached(level: Level, height: number, from: Point, hero: Game["hero"]): number[] {
  const within = (top: number, bottom: number, isBlock: boolean): number[] => {
    const found: number[] = [];
    for (let y = Math.max(0, Math.floor(top / TILE)); y <= bottom / TILE && y < level.height; y++) {
      for (let x = Math.floor((hero.x - HALF_WIDTH) / TILE); x <= (hero.x + HALF_WIDTH) / TILE; x++) {
        const at = y * level.width + x;
        const { gives, stops } = TILES[level.tiles[at]];
        if (gives && (stops !== undefined) === isBlock && !isRightOfPipe(level, at)) found.push(at);
      }
    }
    return found;
  };
  const head = hero.y - height;
  // A fast hero moves more than its own height in a tick, and still collects what lay in between.
  const touched = within(Math.min(head + INSET, from.y), Math.max(hero.y - INSET, from.y - height), false);
  return hero.hasBumped ? [...touched, ...within(head - INSET, head - INSET, true)] : touched;
}
