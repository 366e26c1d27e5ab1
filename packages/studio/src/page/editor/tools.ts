import type { Point } from "@evolevel/core/browser";
import { type Region, wholeOf } from "@evolevel/viewer/parts";
import { freeOnly, moveMark, moveTile, paint, setLocks } from "../../project/edits.js";
import { type Project, paletteOf } from "../../project/project.js";
import { clamp, regionBetween, tilesAlong, tilesIn } from "../../project/regions.js";
import type { Studio } from "../studio.js";

export type Tool = "paint" | "erase" | "select" | "pan";

/** A tile of the legend, or the name of a mark. */
export type Brush = number | string;

/** The current tool, brush, cursor and selection, and the edits that the pointer and the keys make with them. */
export class Tools {
  tool: Tool = "paint";
  brush: Brush = 0;
  cursor: Point = { x: 0, y: 0 };
  selection?: Region;
  /** The corner of the selection that stays fixed while the selection grows. */
  #anchor?: Point;
  readonly #studio: Studio;
  readonly #listeners: (() => void)[] = [];

  constructor(studio: Studio) {
    this.#studio = studio;
    let known = "";
    studio.watch(() => {
      const { size, encoding } = studio.project.config;
      const palette = paletteOf(studio.registry, studio.project.config);
      const next = `${size} ${encoding.name} ${palette}`;
      if (next !== known)
        this.set({ brush: palette[1] ?? palette[0], cursor: { x: 0, y: 0 }, selection: undefined });
      known = next;
    });
  }

  /** Calls a listener now, and again after each change to the tools or the project. */
  watch(listener: () => void): void {
    this.#listeners.push(listener);
    this.#studio.watch(listener);
  }

  set(changes: Partial<Pick<Tools, "tool" | "brush" | "cursor" | "selection">>): void {
    Object.assign(this, changes);
    if (!this.selection) this.#anchor = undefined;
    for (const listener of this.#listeners) listener();
  }

  /** Moves the cursor to the level's nearest tile. */
  moveTo({ x, y }: Point): void {
    const { width, height } = this.#studio.project.level;
    const cursor = { x: clamp(x, 0, width - 1), y: clamp(y, 0, height - 1) };
    if (cursor.x !== this.cursor.x || cursor.y !== this.cursor.y) this.set({ cursor });
  }

  /** Moves the cursor, and selects from where the selection began to there. */
  selectTo(point: Point, isWholeHeight = false): void {
    const anchor = this.#anchor ?? this.cursor;
    this.moveTo(point);
    this.#anchor = anchor;
    const region = regionBetween(anchor, this.cursor);
    const { height } = this.#studio.project.level;
    this.set({ selection: isWholeHeight ? { ...region, y: 0, height } : region });
  }

  /** Extends the selection, or else the cursor, to whole columns. */
  selectWholeHeight(): void {
    this.#anchor ??= this.cursor;
    const { x, width } = this.selection ?? { ...this.cursor, width: 1 };
    this.set({ selection: { x, y: 0, width, height: this.#studio.project.level.height } });
  }

  /** Moves the cursor, and paints or erases all the way there. The stroke is a draft until it is committed. */
  strokeTo(point: Point, erases = this.tool === "erase"): void {
    const from = this.cursor;
    this.moveTo(point);
    const { project, history } = this.#studio;
    const { brush, cursor } = this;
    const tiles = tilesAlong(from, cursor, project.level);
    if (erases || !this.#movesOne) this.#studio.draft(this.#painted(tiles, erases));
    else if (typeof brush === "string")
      this.#studio.draft(moveMark(history.present, brush, cursor, this.#floor));
    else this.#studio.draft(moveTile(history.present, brush, tiles[tiles.length - 1], this.#floor));
  }

  /** Paints or erases the selection, or else the tile at the cursor. */
  fill(erases = this.tool === "erase"): void {
    if (!this.selection || (!erases && this.#movesOne)) this.strokeTo(this.cursor, erases);
    else this.#studio.draft(this.#painted(this.#selected, erases));
    this.#studio.commit();
  }

  /** Locks or frees the selection, or else the whole level. */
  setLocked(isLocked: boolean): void {
    this.#studio.commit(setLocks(this.#studio.project, this.#selected, isLocked));
  }

  evolveSelection(): void {
    if (!this.selection) return;
    this.#studio.commit(freeOnly(this.#studio.project, this.#selected));
    this.set({ selection: undefined });
  }

  get #selected(): number[] {
    const { level } = this.#studio.project;
    return tilesIn(this.selection ?? wholeOf(level), level);
  }

  /** Whether the brush is a mark or a unique tile, which is moved instead of painted. */
  get #movesOne(): boolean {
    return typeof this.brush === "string" || this.#studio.subject.legend[this.brush].isUnique === true;
  }

  get #floor(): number {
    return paletteOf(this.#studio.registry, this.#studio.project.config)[0];
  }

  #painted(tiles: readonly number[], erases: boolean): Project {
    return paint(this.#studio.project, tiles, erases ? this.#floor : Number(this.brush));
  }
}
