// A level as a row of sections. Each draws one motif over all the columns up to the next, so none overlaps another.
import type { Level } from "@evolevel/contract";
import type { LevelKind } from "../level-kind.js";
import { fillBox, type PieceProperty } from "../pieces/piece.js";
import { BRICK, SOLID } from "../tiles.js";
import { AIR_MOTIFS } from "./air-motifs.js";
import { Builder } from "./builder.js";
import { MOTIFS_PER_THEME, THEMES } from "./themes.js";

export const SECTION_PROPERTIES: readonly PieceProperty[] = [
  { name: "motif", min: 0, max: MOTIFS_PER_THEME - 1, isChoice: true },
  { name: "size", min: 0, max: 7 },
  // A bit for enemies, and a bit for gaps.
  { name: "hazards", min: 0, max: 3, isChoice: true },
  { name: "reward", min: 0, max: 3 },
  { name: "variant", min: 0, max: 255, isChoice: true },
];

/** The bare columns before a motif on the ground, and before the flag. */
const LEAD = 3;
const RUN_OUT = 6;
/** A motif takes at most `LONGEST` columns, and is not drawn in fewer than `SHORTEST`. */
const LONGEST = 44;
const SHORTEST = 5;

/** Draws the sections of one level after another, on a level that is blank. */
export class SectionPainter {
  readonly #builder: Builder;
  #theme = 0;
  #danger = 0;

  /** With `usesAllTiles`, sections use every tile that the game enables. Otherwise they use the course's twelve. */
  constructor(level: Level, usesAllTiles: boolean) {
    this.#builder = new Builder(level, usesAllTiles);
  }

  get level(): Level {
    return this.#builder.level;
  }

  /** @param danger From 0 to 1. Sections near the start get less of it, and those near the flag more. */
  begin(kind: LevelKind, theme: number, danger: number): void {
    const b = this.#builder;
    b.kind = kind;
    b.last = 0;
    this.#theme = theme;
    this.#danger = danger;
    this.#drawRoof(0, b.level.width, b.roof);
  }

  /** @param next The column of the next section. The last has none, and draws one of the theme's endings. */
  draw(x: number, next: number | undefined, values: Uint8Array, at: number): void {
    const b = this.#builder;
    const { width } = b.level;
    const [motifs, endings] = THEMES[b.kind][this.#theme];
    const motif = next === undefined ? endings[values[at] % endings.length] : motifs[values[at]];
    const end = Math.min(next ?? width, width - RUN_OUT);
    b.begin(x, Math.min(end, x + LONGEST), values[at + 4]);
    b.size = values[at + 1];
    b.hasEnemies = (values[at + 2] & 1) !== 0;
    b.hasGaps = (values[at + 2] & 2) !== 0;
    b.reward = values[at + 3];
    b.danger = Math.min(1, this.#danger * (0.7 + (0.6 * x) / width));
    if (!AIR_MOTIFS.has(motif)) b.walk(LEAD);
    if (b.room >= SHORTEST) motif(b);
    if (b.x < end) b.last = 0;
    this.#lowerRoof(x, end);
  }

  /** A castle's roof comes down as far as the section's jumps allow. A cave's only sags here and there. */
  #lowerRoof(left: number, end: number): void {
    const b = this.#builder;
    const lowest = b.highest + b.hero.jumpHeight + b.hero.rows + 2;
    if (b.kind === "castle")
      this.#drawRoof(left + 2, end - left - 4, Math.max(lowest, b.roof - 3 - (b.size >> 1)));
    if (b.kind === "cave" && b.size & 1)
      this.#drawRoof(b.roll(left, end - 4), b.roll(2, 4), Math.max(lowest, b.roof - b.roll(1, 4)));
  }

  #drawRoof(left: number, columns: number, rise: number): void {
    const { level, kind } = this.#builder;
    fillBox(level, left, 0, columns, level.height - rise, kind === "cave" ? BRICK : SOLID);
  }
}
