import type { Algorithm } from "./algorithm.js";
import type { ConfigInput } from "./config.js";
import type { Domain } from "./domain.js";
import type { Encoding } from "./encoding.js";
import type { FitnessFunction } from "./fitness.js";
import type { Format } from "./format.js";
import type { Operators } from "./operators.js";
import type { Values } from "./parameters.js";
import type { Selection } from "./selection.js";

export interface Preset {
  /** One line. */
  readonly description: string;
  readonly config: ConfigInput;
  /** Overrides `config` when a level has at least `tiles` tiles. */
  readonly large?: { readonly tiles: number; readonly config: ConfigInput };
}

/** A file format that a plug-in adds to a domain, which may be another plug-in's. */
export interface FileFormat {
  /** A few words, which the studio shows in its list of formats. */
  readonly description: string;
  /** The name of the domain. Without it, every domain gets the format. */
  readonly domain?: string;
  /** The format's file extensions, such as ".tmx". Files are written with the first. The default is ".txt". */
  readonly extensions?: readonly string[];
  create(domain: Domain, domainName: string): Format;
}

/** The default export of a plug-in module, alone or in a list. Each part is listed under its name. */
export interface Plugin {
  readonly name: string;
  readonly version?: string;
  /** The version of the contract that the plug-in was written for. */
  readonly apiVersion: 1;
  /**
   * The names of parts that a later plug-in may override with its own. List each part that you add in a new release, so
   * that plug-ins which already use the name still load.
   */
  readonly givesWay?: readonly string[];
  readonly domains?: Readonly<Record<string, Domain>>;
  readonly encodings?: Readonly<Record<string, Encoding>>;
  /** More operators for an encoding, which may be another plug-in's. */
  readonly operators?: Readonly<Record<string, Operators>>;
  /** More formats for one domain or for all. A domain's own format wins over one of the same name. */
  readonly formats?: Readonly<Record<string, FileFormat>>;
  readonly algorithms?: Readonly<Record<string, Algorithm>>;
  readonly selections?: Readonly<Record<string, Selection>>;
  readonly fitnessFunctions?: Readonly<Record<string, FitnessFunction<Values, number | Promise<number>>>>;
  readonly presets?: Readonly<Record<string, Preset>>;
}
