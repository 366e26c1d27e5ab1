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
  /** Writes the metrics that it was made for, and maybe more. It may be async: the next call waits for it. */
  (level: Level, metrics: Metrics<Name>): void;
  /** Releases what it holds, after its last call. It may be async. */
  close?(): unknown;
}

/** The parts of a domain that may follow from its game. */
export type GameParts = Pick<Domain, "legend" | "metrics" | "createMeter" | "invariants" | "tiled">;

/** A game: what its levels are made of and how they are measured. Its `parameters` are the config's `game`. */
export interface Domain<Name extends string = string> extends Component {
  /** Throws a RangeError for settings that do not fit together. */
  checkGame?(game: Values): void;
  /** For a domain whose tiles or metrics depend on its settings. Its own are those of the default settings. */
  forGame?(game: Values): GameParts;
  readonly legend: readonly TileKind[];
  readonly defaultSize: Size;
  /** A one-line description of each metric. */
  readonly metrics: Readonly<Record<Name, string>>;
  /**
   * Called once a thread, so this is the place to allocate, and to skip the metrics that are not wanted.
   * With `kept`, the meter should not count faults that lie in the kept tiles.
   */
  createMeter(spec: LevelSpec, wanted: ReadonlySet<Name>, kept?: Kept): Meter<Name>;
  /** For a run that keeps part of a level. The repair gets each decoded level with the kept tiles laid over it. */
  createSeamRepair?(kept: Kept): SeamRepair;
  /**
   * Set it to false if the commonest tile of a row matters as much as any other, unlike a sky. `delivery.distance`
   * is then a share of all tiles.
   */
  readonly hasBackground?: boolean;
  /** The weight at which `likeness`, which runs from 0 to 1, outweighs this game's usual fitness. */
  readonly likenessWeight?: number;
  /** The metric that is 0 for a feasible level, and otherwise says how far it is from that. */
  readonly infeasibility?: Name;
  /** The two metrics over which `compare` shows how a folder's levels spread. */
  readonly expressiveRange?: readonly [x: Name, y: Name];
  readonly referee?: Referee;
  /** The rules of a turn-based game. They make it playable, and give it a referee if it has none. */
  readonly rules?: Rules;
  /** How the game looks and plays. With `() => import("./art.js")`, worker threads never load the art. */
  readonly art?: Art | (() => Promise<{ readonly default: Art }>);
  /** What every generated level must keep, whatever its encoding. */
  readonly invariants?: Readonly<Record<string, (level: Level) => boolean>>;
  /** Runs write the first that holds the level. Without any, a level is its legend's symbols, a line a row. */
  readonly formats?: Readonly<Record<string, Format>>;
  /** What collides and what is an object, when a level is exported as a Tiled map. */
  readonly tiled?: TiledRules;
}
