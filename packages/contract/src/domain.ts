import type { Art } from "./art.js";
import type { Format } from "./format.js";
import type { Kept, SeamRepair } from "./kept.js";
import type { Level, LevelSpec, Size, TileKind } from "./level.js";
import type { Component, Values } from "./parameters.js";
import type { Referee } from "./referee.js";
import type { Rules } from "./rules.js";
import type { TiledRules } from "./tiled.js";

export type Metrics<Name extends string = string> = Record<Name, number>;

export interface Meter<Name extends string = string> {
  /** Writes at least the wanted metrics into `metrics`. A meter may be async, and the next call then waits. */
  (level: Level, metrics: Metrics<Name>): void;
  /** Releases the meter's resources after its last call. It may be async. */
  close?(): unknown;
}

/** The parts of a domain that may depend on the config's `game` settings. */
export type GameParts = Pick<
  Domain,
  | "legend"
  | "metrics"
  | "createMeter"
  | "invariants"
  | "tiled"
  | "formats"
  | "referee"
  | "infeasibility"
  | "mustBeBeaten"
  | "mayBeUnknown"
>;

/** A game: what its levels are made of and how they are measured. Its `parameters` are the config's `game`. */
export interface Domain<Name extends string = string> extends Component {
  /** Throws a RangeError for settings that do not fit together. */
  checkGame?(game: Values): void;
  /** Returns the parts that depend on the settings. The domain's own fields are those for the default settings. */
  forGame?(game: Values): GameParts;
  readonly legend: readonly TileKind[];
  readonly defaultSize: Size;
  /** A one-line description of each metric. */
  readonly metrics: Readonly<Record<Name, string>>;
  /**
   * Called once per thread, so this is the place to allocate, and to skip the metrics that are not wanted. With `kept`,
   * the meter should not count faults that lie in the kept tiles.
   */
  createMeter(spec: LevelSpec, wanted: ReadonlySet<Name>, kept?: Kept): Meter<Name>;
  /** For a run that keeps part of a level. The repair gets each decoded level with the kept tiles laid over it. */
  createSeamRepair?(kept: Kept): SeamRepair;
  /**
   * Whether the commonest tile of each row is background, such as sky, which `delivery.distance` ignores. Set it to
   * false to make the distance a share of all tiles.
   */
  readonly hasBackground?: boolean;
  /** The weight at which `likeness`, which runs from 0 to 1, outweighs this game's usual fitness. */
  readonly likenessWeight?: number;
  /** The metric that is 0 for a feasible level, and otherwise says how far the level is from feasible. */
  readonly infeasibility?: Name;
  /** The two metrics over which `compare` shows how a folder's levels spread. */
  readonly expressiveRange?: readonly [x: Name, y: Name];
  readonly referee?: Referee;
  /** Makes `delivery.beaten` true by default, so that a run delivers only levels that the referee has beaten. */
  readonly mustBeBeaten?: boolean;
  /** The metrics that are NaN when a search runs out of its budget. `check` takes NaN in any other for a fault. */
  readonly mayBeUnknown?: readonly Name[];
  /** The rules of a turn-based game. They make the game playable, and provide a referee if the domain has none. */
  readonly rules?: Rules;
  /** How the game looks and plays. With `() => import("./art.js")`, worker threads never load the art. */
  readonly art?: Art | (() => Promise<{ readonly default: Art }>);
  /** Conditions that every generated level must meet, whatever its encoding. */
  readonly invariants?: Readonly<Record<string, (level: Level) => boolean>>;
  /** A run writes the first format that can hold the level. The default is the legend's symbols, a line per row. */
  readonly formats?: Readonly<Record<string, Format>>;
  /** What collides and what is an object, when a level is exported as a Tiled map. */
  readonly tiled?: TiledRules;
}
