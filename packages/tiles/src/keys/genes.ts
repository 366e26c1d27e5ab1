// The layout of a dungeon's genome. Rooms lie on a grid of plots, and each gene is a byte.
import type { Size } from "@evolevel/contract";

/** The genes of a plot: its room's four sides, shape and decoration, and the rank and place of two corridors. */
export const [
  LEFT,
  RIGHT,
  TOP,
  BOTTOM,
  SHAPE,
  DECOR,
  EAST_RANK,
  EAST_PLACE,
  SOUTH_RANK,
  SOUTH_PLACE,
  PLOT_GENES,
] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
/** The genes of a lock: where on its path the door stands, and which room has the key. */
export const [DOOR_PLACE, KEY_ROOM, LOCK_GENES] = [0, 1, 2];
/** The genes of the whole dungeon: the rooms of the start and the goal. */
export const [START_ROOM, GOAL_ROOM, DUNGEON_GENES] = [0, 1, 2];

/** A plot is at least this large, with the wall on its left and its top. */
export const PLOT: Size = { width: 8, height: 6 };

export class Genes {
  readonly columns: number;
  readonly rows: number;
  readonly plots: number;
  readonly length: number;

  constructor({ width, height }: Size, doors: number) {
    this.columns = Math.floor((width - 1) / PLOT.width);
    this.rows = Math.floor((height - 1) / PLOT.height);
    this.plots = this.columns * this.rows;
    this.length = DUNGEON_GENES + PLOT_GENES * this.plots + LOCK_GENES * doors;
  }

  ofPlot(genome: Uint8Array, plot: number, gene: number): number {
    return genome[DUNGEON_GENES + PLOT_GENES * plot + gene];
  }

  ofLock(genome: Uint8Array, lock: number, gene: number): number {
    return genome[DUNGEON_GENES + PLOT_GENES * this.plots + LOCK_GENES * lock + gene];
  }
}

/** Lets a gene choose one of some items. */
export function chosenBy<Item>(gene: number, items: readonly Item[]): Item {
  return items[(gene * items.length) >> 8];
}
