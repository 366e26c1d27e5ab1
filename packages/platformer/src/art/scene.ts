import type { Level, Painter, Sprite } from "@evolevel/contract";
import { TILE } from "@evolevel/toolkit/drawing";
import { kindOf, TILES, Tile } from "../physics/physics.js";
import type { Backdrop, Span } from "./backdrops/parts.js";
import { LOOKS, type Look } from "./looks.js";
import { rimmed } from "./rim.js";
import { sceneryAt } from "./scenery.js";
import { isPit, withWholeRoof } from "./terrain.js";

/** For each tile, whether it is a figure: drawn with a dark outline, and not filling its square. */
const IS_FIGURE = TILES.map(
  ({ enemy, cannon }, tile) => Boolean(enemy || cannon) || tile === Tile.START || tile === Tile.SPIKES,
);

/** A level in the look of its kind, in the layers that a picture and the player share. */
export class Scene {
  readonly look: Look;
  /** The level as it is shown. Its roof may be extended, so do not use it for play. */
  readonly level: Level;
  readonly #backdrop: Backdrop;
  readonly #hasScenery: boolean;

  constructor(level: Level) {
    this.look = LOOKS[kindOf(level)];
    this.level = this.look.hasRoof ? withWholeRoof(level) : level;
    this.#backdrop = this.look.backdropOf(level);
    this.#hasScenery = level.tiles.includes(Tile.SCENERY);
  }

  /** The painter for the hero, enemies and hazards, which adds the look's outline. */
  figures(painter: Painter): Painter {
    return rimmed(painter, this.look.rim);
  }

  /** Paints everything that the hero passes in front of. */
  paintBackground(painter: Painter, span: Span): void {
    this.#backdrop(painter, span);
    if (!this.#hasScenery) return;
    this.#forEachTile(span, 0, (at, x, y) => {
      const sprite = sceneryAt(this.level, at, this.look.scenery);
      if (sprite) painter.sprite(sprite, x, y);
    });
  }

  paintTiles(painter: Painter, span: Span, spriteAt: (at: number) => Sprite | undefined): void {
    const figures = this.figures(painter);
    this.#forEachTile(span, 0, (at, x, y) => {
      const sprite = spriteAt(at);
      if (sprite) (IS_FIGURE[this.level.tiles[at]] ? figures : painter).sprite(sprite, x, y);
    });
  }

  /** Call this last, so that whatever falls into a pit sinks behind the lava. */
  paintPits(painter: Painter, span: Span): void {
    const { level } = this;
    const { pit } = this.look;
    if (!pit) return;
    this.#forEachTile(span, level.height - 1, (at, x, y) => {
      if (isPit(level, at)) painter.sprite(pit.sprite, x, y);
    });
  }

  #forEachTile(
    { left, right }: Span,
    firstRow: number,
    visit: (at: number, x: number, y: number) => void,
  ): void {
    const { width, height } = this.level;
    const [first, end] = [Math.max(0, Math.floor(left / TILE)), Math.min(width, Math.ceil(right / TILE))];
    for (let y = firstRow; y < height; y++)
      for (let x = first; x < end; x++) visit(y * width + x, x * TILE, y * TILE);
  }
}
