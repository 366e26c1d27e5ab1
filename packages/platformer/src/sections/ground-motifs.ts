// Motifs that stand on the ground.
import * as Tile from "../tiles.js";
import type { Builder, Motif } from "./builder.js";

/** Open ground, with a question block or a secret over it. */
export const field: Motif = (b) => {
  const { tier } = b.hero;
  while (b.room >= 6) {
    const columns = Math.min(b.room, b.roll(7, 10));
    b.pack(b.x, columns, 0);
    if (b.reward === 1 && b.enabled.hiddenBlocks) b.secret(b.x);
    else if (b.reward === 2) b.coins(b.x, columns, b.hero.high(b.roll(2, 4)), b.roll(2, 4));
    else if (b.reward > 0) b.box(b.x + 1, 1, tier, tier, b.oneIn(3) ? Tile.POWER_BLOCK : Tile.COIN_BLOCK);
    b.walk(columns);
    if (b.hasGaps && b.room >= 9) b.pit(b.gapWidth());
  }
};

/** Gaps, with islands between them that may be raised. */
export const islands: Motif = (b) => {
  for (let gap = b.gapWidth(); b.room >= gap + 3; gap = b.gapWidth()) {
    if (b.reward > 1) b.coins(b.x, gap, b.last + b.hero.high(3), gap);
    b.gap(gap);
    const columns = Math.min(b.room, b.roll(3, 5) + 3 * Number(b.hasEnemies));
    const rise = Math.min(b.top, b.last + b.hero.high(2), b.roll(0, b.size >> 1));
    b.pack(b.x, columns, rise);
    b.pile(columns, rise);
  }
};

export const pipes: Motif = (b) => {
  do b.pipe(2 + b.roll(b.size > 5 ? 1 : 0, Math.min(2, b.size >> 1)));
  while (b.between(2));
};

/** Walls to jump. In a game that has them, a guarded wall is a cannon. */
export const walls: Motif = (b) => {
  do {
    const rise = Math.min(b.top, b.hero.high(b.roll(2, Math.min(4, 2 + (b.size >> 1)))));
    if (b.hasEnemies && b.enabled.cannons && b.oneIn(2)) b.pile(1, Math.min(3, rise), Tile.CANNON);
    else b.pile(b.roll(1, 2), rise, b.kind === "cave" ? Tile.BRICK : b.palette.stone);
  } while (b.between(2));
};

/** Steps of one row each, from one rise to another. */
export function flight(b: Builder, from: number, to: number): void {
  const step = from < to ? 1 : -1;
  for (let rise = from; rise !== to + step; rise += step) b.pile(1, rise, b.palette.stone);
}

/** Two flights back to back, with a gap between them or none. */
export const pyramids: Motif = (b) => {
  do {
    const middle = b.hasGaps ? b.gapWidth() : b.roll(0, 2);
    const height = Math.min(b.top, 2 + b.roll(b.size >> 2, b.size >> 1), (b.room - middle - 1) >> 1);
    if (height < 2) return;
    flight(b, 1, height);
    b.pile(b.roll(0, 1), height, b.palette.stone);
    if (b.reward > 1) b.coins(b.x - 1, middle + 2, height + b.hero.high(3), 4);
    if (b.hasGaps) b.gap(middle);
    else b.pile(middle, height, b.palette.stone);
    flight(b, Math.max(2, height - b.roll(0, 1)), 1);
  } while (b.between(6));
};

/** Ground that rises and falls in broad steps. */
export const terraces: Motif = (b) => {
  const highest = Math.min(b.top, 2 + (b.size >> 1));
  while (b.room >= 3) {
    const change = Math.min(b.hero.jumpHeight, b.roll(1, 2));
    const rise =
      b.last + change > highest || (b.last > change && b.oneIn(3)) ? b.last - change : b.last + change;
    const columns = Math.min(b.room, b.roll(3, 6) + 2 * Number(b.hasEnemies));
    b.pack(b.x, columns, Math.max(1, rise));
    if (b.reward > 1 && rise > b.last) b.coins(b.x, columns, rise + b.hero.high(3), b.reward);
    b.pile(columns, Math.max(1, rise));
    const gap = b.gapWidth();
    if (b.hasGaps && b.room >= gap + 3 && b.oneIn(2)) b.gap(gap);
  }
};
