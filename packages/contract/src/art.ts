import type { Level, Point, Region } from "./level.js";
import type { Painter, Sprite, Subject } from "./painter.js";
import type { Values } from "./parameters.js";
import type { Player } from "./player.js";
import type { Rules } from "./rules.js";

/** A square sprite as 1, 2, 4, 8 or 16 rows of characters. A character that the palette lacks is transparent. */
export type PixelRows = readonly string[];

/** How a game looks and plays. A simple game needs only `sprites` and `palette`. */
export interface Art {
  /** A sprite for each tile, by the tile's name. It is drawn over the first tile of the legend. */
  readonly sprites?: Readonly<Record<string, Sprite | PixelRows>>;
  /** The colour, as `#rrggbb`, of each character that pixel rows use. */
  readonly palette?: Readonly<Record<string, string>>;
  /** The sprite that moves in a turn-based game, facing right. The default is a robot. */
  readonly hero?: Sprite | PixelRows;
  /** A sprite for each kind of mark. The studio lets you move these marks. */
  readonly marks?: Readonly<Record<string, Sprite>>;
  /** Whether pictures get a key that names each tile. */
  readonly hasKey?: boolean;
  /** The width, in tiles, of a frame that `paint` draws around the level. */
  readonly margin?: number;
  /** Paints a region of a level, for art that needs more than a sprite per tile. It may paint past the region. */
  paint?(painter: Painter, subject: Subject, region: Region): void;
  /** Paints a whole level in plain colours, for a picture whose tiles are only `side` pixels wide. */
  paintPlain?(painter: Painter, subject: Subject, side: number): void;
  /** Returns the points, in tiles, that a solution passes. The default follows the `rules`. */
  trace?(level: Level, solution: string): Point[];
  /** Returns the region where the solver got stuck, given its `progress` from 0 to 1. */
  blockedAt?(level: Level, progress: number): Region;
  /** Makes the game playable turn by turn. The default is the domain's `rules`. */
  readonly rules?: Rules;
  /** Makes the game playable in real time. */
  readonly player?: Player;
  /** Returns the art for a game's settings. Only art that depends on the settings needs this. */
  forGame?(game: Values | undefined): Art;
  /**
   * The module that exports this art, bundled as a script that assigns its exports to `evolevelArt`. Without a
   * script, the plug-in is bundled each time that a page is written.
   */
  readonly script?: string;
}
