// Motifs that hang over the ground, and so give the hero a choice of ways.
import * as Tile from "../tiles.js";
import type { Builder, Motif } from "./builder.js";

/** A floor in the air, in the level's own material. */
function shelf(b: Builder, left: number, columns: number, rise: number): void {
  b.box(left, columns, rise, rise, b.kind === "castle" ? Tile.SOLID : Tile.BRICK);
}

/** The section's hazards, on the ground under something of the given width. */
function hazardsUnder(b: Builder, columns: number): void {
  const gap = b.gapWidth();
  if (b.hasGaps && columns >= gap + 2 && !(b.hasEnemies && b.oneIn(2)))
    b.box(b.x + ((columns - gap) >> 1), gap, 0, 0, Tile.EMPTY);
  else b.pack(b.x - 1, columns + 2, 0);
}

/** Runs of bricks and question blocks, some with a second storey. */
export const blockRuns: Motif = (b) => {
  const { tier } = b.hero;
  do {
    const columns = Math.min(b.room, b.roll(2, 4) + (b.size >> 1));
    b.blocks(b.x, columns, tier, b.reward);
    if (b.size > 3 && columns > 3 && 2 * tier <= b.top && b.oneIn(2)) {
      const inset = b.roll(1, columns >> 1);
      b.blocks(b.x + inset, Math.max(1, columns - inset - b.roll(0, 2)), 2 * tier, b.roll(0, b.reward));
    } else if (b.oneIn(2)) b.pack(b.x, columns, tier);
    b.walk(columns);
  } while (b.between(3));
};

/** Question blocks that stand alone, with one more above them. */
export const prizes: Motif = (b) => {
  const { tier } = b.hero;
  do {
    const count = Math.min(2 + (b.size >> 2), Math.floor((b.room + 2) / 3));
    for (let place = 0; place < count; place++) b.box(b.x + 3 * place, 1, tier, tier, Tile.COIN_BLOCK);
    if (b.reward > 1 && count > 1 && 2 * tier <= b.top)
      b.box(b.x + 3, 1, 2 * tier, 2 * tier, Tile.POWER_BLOCK);
    b.pack(b.x, 3 * count, 0);
    b.walk(3 * count - 2);
  } while (b.size & 1 && b.between(4));
};

/** An upper route that runs the whole section, with coins along it and the hazards below. */
export const highway: Motif = (b) => {
  const { tier, wide } = b.hero;
  const hasUpstairs = b.size > 2 && 2 * tier <= b.top;
  for (let rise = tier; b.room >= 3; ) {
    const columns = Math.min(b.room, b.roll(4, 7) + (b.size & 3));
    if (b.enabled.platforms && b.kind === "ground" && !b.hasGaps && !b.hasEnemies) {
      b.box(b.x, columns, 1, rise - 1, Tile.SCENERY);
      b.box(b.x, columns, rise, rise, Tile.PLATFORM);
    } else shelf(b, b.x, columns, rise);
    if (b.reward > 0 && b.roll(1, 3) <= b.reward)
      b.coins(b.x, columns, rise + Math.min(b.hero.jumpHeight, b.roll(3, 4)), Math.min(4, columns - 2));
    else if (b.oneIn(2)) b.pack(b.x, columns, rise);
    hazardsUnder(b, columns);
    b.walk(columns + Math.max(2, wide(b.roll(2, 3))));
    rise = hasUpstairs && !b.oneIn(3) ? 2 * tier : tier;
  }
};

/** A room over the way that is open on one side only. What it holds is worth going back for. */
export const chamber: Motif = (b) => {
  const { tier } = b.hero;
  do {
    const columns = Math.min(b.room, b.roll(7, 8) + (b.size >> 1));
    if (columns < 7 || 2 * tier > b.top) return;
    const opensLeft = !b.oneIn(3);
    const inside = b.x + (opensLeft ? 2 : 0);
    shelf(b, b.x, columns, tier);
    shelf(b, inside, columns - 2, 2 * tier);
    for (let rise = tier + 1; rise < 2 * tier; rise++) shelf(b, opensLeft ? b.x + columns - 1 : b.x, 1, rise);
    for (let row = 0; row < Math.min(b.reward, 2, tier - 2); row++)
      b.coins(inside + (opensLeft ? 0 : 2), columns - 4, tier + 1 + row, 5);
    if (b.reward === 3 && b.kind !== "castle") b.box(inside + 2, 1, 2 * tier, 2 * tier, b.palette.powerBrick);
    hazardsUnder(b, columns);
    b.walk(columns);
  } while (b.between(7));
};
