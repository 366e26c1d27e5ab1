import type { Metrics } from "./domain.js";
import type { Level, LevelSpec, Marks, Size } from "./level.js";
import type { Initialiser, Mutation, Operators } from "./operators.js";
import type { Component, Values } from "./parameters.js";

/** An encoding at one level size. */
export interface Codec {
  readonly genomeBytes: number;
  /** The marks that every decoded level has. */
  readonly marks?: Marks;
  /** Draws the genome on a level whose tiles start as zeros, and leaves the genome as it is. */
  decode(genome: Uint8Array, level: Level): void;
  /** Fills a genome that starts as zeros, so that it decodes to the level, or as near to it as it can. */
  encode?(level: Level, genome: Uint8Array): void;
  /** Writes the encoding's own metrics. */
  measure?(genome: Uint8Array, metrics: Metrics): void;
}

/** A condition that must be true after any initialiser and any chain of operators. */
export type Invariant = (level: Level, genome: Uint8Array) => boolean;

/** A way to write a domain's levels as a fixed number of bytes. */
export interface Encoding<Settings extends Values = Values> extends Component<Settings>, Operators {
  /** The name of the domain. */
  readonly domain: string;
  create(settings: Settings, spec: LevelSpec): Codec;
  /** A config that names no operator of a kind gets the first one listed. */
  readonly initialisers: Readonly<Record<string, Initialiser>>;
  readonly mutations: Readonly<Record<string, Mutation>>;
  /** The smallest and largest levels that the encoding can make. */
  readonly sizes?: { readonly min: Size; readonly max: Size };
  /** The tiles that its levels may hold. By default, the whole legend. A user's level with other tiles is refused. */
  readonly tiles?: readonly number[];
  /** A one-line description of each metric that `measure` writes. */
  readonly metrics?: Readonly<Record<string, string>>;
  readonly invariants?: Readonly<Record<string, Invariant>>;
}
