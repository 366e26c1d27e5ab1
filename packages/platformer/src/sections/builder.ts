// What a motif draws with. Heights are rises: rows above the bottom row, which is rise 0.
import type { Level } from "@evolevel/contract";
import type { LevelKind } from "../level-kind.js";
import { type Abilities, abilitiesOf } from "../physics/abilities.js";
import { fillBox, fillEmpty } from "../pieces/piece.js";
import { type EnabledTiles, settingsOf } from "../settings.js";
import { FLOOR_AHEAD } from "../survey/parts.js";
import * as Tile from "../tiles.js";
import { type Palette, paletteOf } from "./palette.js";

/** The rows that motifs use. A roof lies above them, and is thinner on a level that is too short for that. */
const USED_ROWS = 14;
const ROOF_ROWS = 2;

export class Builder {
  readonly level: Level;
  readonly hero: Abilities;
  readonly enabled: Partial<EnabledTiles>;
  readonly palette: Palette;
  kind: LevelKind = "ground";
  /** The next column to build on, and the first that belongs to the next section. */
  x = 0;
  end = 0;
  /** From 0 to 7: how tall or how long the section's structures are. */
  size = 0;
  /** From 0 to 3: how many coins and question blocks the section has. */
  reward = 0;
  hasEnemies = false;
  hasGaps = false;
  /** From 0 to 1: how wide the section's gaps are, how narrow its ledges and how large its groups of enemies. */
  danger = 0;
  /** The rise of the last floor, and of the highest tile of this section. */
  last = 0;
  highest = 0;
  #state = 0;
  #enemy: number = Tile.ENEMY;

  constructor(level: Level, usesAllTiles: boolean) {
    this.level = level;
    this.hero = abilitiesOf(level);
    this.enabled = usesAllTiles ? settingsOf(level) : {};
    this.palette = paletteOf(this.enabled);
  }

  /** Begins a section. The variant seeds all its small choices, so the same variant always draws the same tiles. */
  begin(x: number, end: number, variant: number): void {
    this.x = x;
    this.end = end;
    this.highest = this.last;
    this.#state = variant;
    this.#enemy = this.palette.enemies[this.roll(0, this.palette.enemies.length - 1)];
  }

  get room(): number {
    return this.end - this.x;
  }

  /** The rise of the roof's lowest row, or of the row above the level. */
  get roof(): number {
    const { height } = this.level;
    return this.kind === "cave" || this.kind === "castle"
      ? Math.max(height - ROOF_ROWS, Math.min(USED_ROWS, height - 1))
      : height;
  }

  /** The highest floor that leaves the hero room to jump. */
  get top(): number {
    return Math.min(this.roof, USED_ROWS) - this.hero.rows - 3;
  }

  /** A whole number from `min` to `max`, both included. It is hashed from the variant, and uses no random numbers. */
  roll(min: number, max: number): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return min + (((bits >>> 16) * (Math.max(min, max) - min + 1)) >>> 16);
  }

  oneIn(count: number): boolean {
    return this.roll(1, count) === 1;
  }

  box(left: number, columns: number, lowest: number, highest: number, tile: number): void {
    fillBox(this.level, left, this.level.height - 1 - highest, columns, highest - lowest + 1, tile);
    if (tile !== Tile.EMPTY) this.highest = Math.max(this.highest, highest);
  }

  /** Draws only on empty tiles. */
  put(left: number, columns: number, rise: number, tile: number): void {
    fillEmpty(this.level, left, this.level.height - 1 - rise, columns, tile);
  }

  walk(columns: number): void {
    this.x += columns;
    this.last = 0;
  }

  gapWidth(): number {
    return this.hero.wide(2 + Math.floor(2.2 * this.danger + this.roll(0, 9) / 10));
  }

  gap(columns: number): void {
    this.box(this.x, columns, 0, 0, Tile.EMPTY);
    this.x += columns;
  }

  /** Ground that is raised to a rise. */
  pile(columns: number, rise: number, tile: number = Tile.SOLID): void {
    if (rise > 0) this.box(this.x, columns, 1, rise, tile);
    this.x += columns;
    this.last = rise;
  }

  /** A floor over a chasm. In the treetops of a game that has them, it is a one-way platform on a trunk. */
  ledge(columns: number, rise: number): void {
    const isTree = this.kind === "treetops" && this.enabled.platforms && rise > 1 && columns > 4;
    this.box(this.x, columns, 0, 0, Tile.EMPTY);
    this.box(this.x, columns, rise, rise, isTree ? Tile.PLATFORM : Tile.SOLID);
    if (isTree) this.box(this.x + 1, columns - 2, 0, rise - 1, Tile.SCENERY);
    this.x += columns;
    this.last = rise;
  }

  pipe(height: number): void {
    const rise = Math.min(this.hero.jumpHeight, this.top, Math.max(2, this.hero.high(height)));
    this.box(this.x, 1, 1, rise, Tile.PIPE_SHAFT);
    this.box(this.x, 1, rise, rise, this.hasEnemies ? this.palette.pipeTop : Tile.PIPE_TOP);
    this.walk(2);
  }

  /** Bricks in the air, with as many question blocks among them as `prizes` says, from 0 to 3. */
  blocks(left: number, columns: number, rise: number, prizes: number): void {
    this.box(left, columns, rise, rise, Tile.BRICK);
    if (prizes === 1 && columns > 2) this.box(left + columns - 1, 1, rise, rise, this.palette.coinBrick);
    if (prizes === 2)
      this.box(left + (columns >> 1), 1, rise, rise, this.oneIn(3) ? Tile.POWER_BLOCK : Tile.COIN_BLOCK);
    for (let place = columns & 1; prizes === 3 && place < columns; place += 2)
      this.box(left + Math.min(place, columns - 1), 1, rise, rise, Tile.COIN_BLOCK);
  }

  secret(x: number): void {
    this.put(x, 1, this.hero.tier, this.oneIn(3) ? Tile.HIDDEN_LIFE : Tile.HIDDEN_COIN);
  }

  /** A row of up to `most` coins, centred on some columns. */
  coins(left: number, columns: number, rise: number, most: number): void {
    const count = Math.min(columns, most);
    if (count < 2 || rise >= this.roof - 1) return;
    this.put(left + ((columns - count) >> 1), count, rise, Tile.COIN);
    this.highest = Math.max(this.highest, rise - this.hero.jumpHeight);
  }

  /** Enemies at the far end of a floor, if the section has any and there is room. */
  pack(left: number, columns: number, floor: number): void {
    if (!this.hasEnemies) return;
    const spacing = this.roll(1, 2);
    let count = 1 + Math.floor((this.roll(0, 9) / 10) * (1 + 2.2 * this.danger));
    for (let x = left + columns - 2; count > 0 && x >= left + FLOOR_AHEAD; x -= spacing, count--)
      this.put(x, 1, floor + 1, this.#enemy);
  }

  /** A gap in flat ground, or spikes in a game that has them. */
  pit(columns: number): void {
    if (this.enabled.spikes && this.oneIn(2)) {
      this.put(this.x, columns, 1, Tile.SPIKES);
      this.x += columns;
    } else this.gap(columns);
  }

  /**
   * Draws the ground between two structures, with the section's hazards on it. Returns false, and draws nothing, if
   * there is no room for both the ground and a structure `next` columns wide.
   */
  between(next: number): boolean {
    const hasPit = this.hasGaps && !(this.hasEnemies && this.oneIn(2));
    const pit = hasPit ? this.gapWidth() : 0;
    const hasSecret = this.enabled.hiddenBlocks && this.reward === 1 && !hasPit && !this.hasEnemies;
    const columns = hasPit ? pit + 6 : hasSecret ? 7 : this.roll(4, 7) + 2 * Number(this.hasEnemies);
    if (columns + next > this.room) return false;
    if (hasSecret) this.secret(this.x + 3);
    if (this.reward > 1 && this.oneIn(2)) this.coins(this.x + 2, columns - 4, this.hero.tier, 4);
    if (hasPit) {
      this.walk(3);
      this.pit(pit);
      this.walk(3);
    } else {
      this.pack(this.x, columns, 0);
      this.walk(columns);
    }
    return true;
  }
}

/** Draws from the builder's `x` on, and stays short of its `end`. */
export type Motif = (builder: Builder) => void;
