// Motifs of ledges over a chasm that fills the whole section, so that several in a row make one long crossing.
import * as Tile from "../tiles.js";
import type { Builder, Motif } from "./builder.js";

const SHORTEST_LEDGE = 3;

/** A gap and then a ledge as near to a rise as the hero can get. Returns its width, or 0 if the room is used up. */
function hop(b: Builder, wanted: number, usualWidth: number): number {
  const rise = Math.max(0, Math.min(wanted === 1 ? 2 : wanted, b.top, b.last + b.hero.high(3)));
  const gap = Math.min(b.gapWidth(), rise - b.last >= b.hero.high(3) ? b.hero.wide(3) : b.room);
  if (b.room < gap + SHORTEST_LEDGE) return 0;
  if (b.reward === 3 && b.oneIn(2)) b.coins(b.x, gap, Math.max(rise, b.last) + b.hero.high(3), 3);
  b.gap(gap);
  const usual = Math.max(SHORTEST_LEDGE, Math.round(usualWidth * (1.6 - b.danger)));
  // The last ledge takes what is left, since a stub of ground would be left otherwise.
  const columns = b.room - usual < gap + SHORTEST_LEDGE + 1 ? b.room : usual;
  b.ledge(columns, rise);
  return columns;
}

/** Enemies or coins on the ledge just drawn. */
function furnish(b: Builder, columns: number): void {
  if (b.hasEnemies && columns > 4) b.pack(b.x - columns, columns, b.last);
  else if (b.roll(1, 4) <= b.reward)
    b.coins(b.x - columns, columns, b.last + (b.last > 0 ? b.roll(1, 3) : 3), b.roll(2, 4));
}

function chain(nextRise: (b: Builder, place: number) => number): Motif {
  return (b) => {
    for (let place = 0; ; place++) {
      const columns = hop(b, nextRise(b, place), b.roll(4, 7));
      if (columns === 0) return;
      furnish(b, columns);
    }
  };
}

export const hops: Motif = chain((b) => b.hero.high(b.roll(b.size >> 2, 2 + b.size)));
export const climb: Motif = chain((b) =>
  b.last + 2 > Math.min(b.top, 4 + b.size) ? b.roll(0, 3) : b.last + b.roll(2, 3),
);
export const waves: Motif = chain((b, place) => (b.size >> 1) + (place % 2) * b.hero.high(3));
export const stumps: Motif = chain((b) => (b.size > 3 && b.oneIn(3) ? b.hero.high(3) : 0));

/** Broad low ledges, each with a narrow one above it that holds the rewards. */
export const decks: Motif = (b) => {
  const { tier } = b.hero;
  for (;;) {
    const columns = hop(b, Math.min(b.top - tier, b.roll(2, 2 + (b.size >> 1))), b.roll(7, 9));
    if (columns === 0) return;
    const left = b.x - columns;
    b.pack(left, columns, b.last);
    if (columns < 5) continue;
    const upper = b.roll(3, columns - 2);
    const start = left + b.roll(1, columns - upper);
    b.box(start, upper, b.last + tier, b.last + tier, Tile.SOLID);
    if (b.reward > 0) b.coins(start, upper, b.last + tier + 1, b.reward + 1);
  }
};

/** One long span, with whatever walks on it. */
export const bridge: Motif = (b) => {
  for (;;) {
    const columns = hop(b, b.hero.high(2 + (b.size >> 2)), b.roll(10, 14));
    if (columns === 0) return;
    b.pack(b.x - columns, columns, b.last);
    if (b.reward > 1) b.coins(b.x - columns, columns, b.last + b.hero.high(3), 2 + b.reward);
  }
};

export const AIR_MOTIFS: ReadonlySet<Motif> = new Set([hops, climb, waves, stumps, decks, bridge]);
