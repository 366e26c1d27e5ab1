// Motifs for the last section, which lead up to the flag.
import type { Builder, Motif } from "./builder.js";
import { flight } from "./ground-motifs.js";

/** Leaves just enough room for what follows, and fills the ground before it with the section's hazards. */
function approach(b: Builder, columns: number): void {
  while (b.between(columns));
}

export const staircase: Motif = (b) => {
  const height = Math.min(b.top, 4 + (b.size >> 1), b.room - 1);
  if (height < 2) return;
  approach(b, height + 1);
  flight(b, 1, height);
  b.pile(1, height, b.palette.stone);
};

/** Towers that grow taller, with ground or a gap between them. */
export const towers: Motif = (b) => {
  const growth = Math.min(b.hero.jumpHeight, 1 + (b.size >> 2));
  for (let rise = Math.min(2, b.hero.jumpHeight); b.room >= 3 && rise <= b.top; rise += growth) {
    if (b.reward > 1) b.coins(b.x, 3, rise + 2, 3);
    b.pile(3, rise, b.palette.stone);
    const gap = b.gapWidth();
    if (b.room >= gap + 3 && rise + growth <= b.top) b.gap(gap);
  }
};

/** A ramp, and a leap from it through an arc of coins. */
export const leap: Motif = (b) => {
  const height = Math.min(b.top - 2, 3 + (b.size >> 2));
  const gap = b.gapWidth();
  if (height < 2 || b.room < height + gap + 2) return;
  approach(b, height + gap + 2);
  flight(b, 1, height);
  b.pile(2, height, b.palette.stone);
  if (b.reward > 0) b.coins(b.x, gap + 1, height + b.hero.high(3), gap + 1);
  b.gap(gap);
};
