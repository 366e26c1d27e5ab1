import type { Art, Subject as LevelAndLegend, Painter } from "@evolevel/contract";

/** A level, and what is needed to draw it. */
export interface Subject extends LevelAndLegend {
  /** The name of its domain. */
  readonly domain: string;
  /** The art of its domain, from `loadArt`. Without art, each tile is drawn in its legend's colour. */
  readonly art?: Art;
}

/** A picture of a whole level, ready for any painter. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  paint(painter: Painter): void;
}
