import { InputError } from "../../common/input-error.js";
import { parseSize } from "../../common/size.js";
import { suggest } from "../../common/suggest.js";
import type { Config } from "../../contract/config.js";
import type { Meter, Metrics } from "../../contract/domain.js";
import type { Codec } from "../../contract/encoding.js";
import type { Scorer } from "../../contract/fitness.js";
import type { Level, LevelSpec } from "../../contract/level.js";
import type { Shape } from "../../contract/operators.js";
import type { Registry } from "../registry/registry.js";
import { createComponent, settingsOf } from "./create-component.js";
import { combineTerms } from "./fitness-terms.js";
import { KeptTiles } from "./kept-tiles.js";
import { createLikeness } from "./likeness.js";
import { readUserLevel } from "./user-levels.js";

/** The name under which an algorithm may ask for the fitness as a metric. */
export const FITNESS = "fitness";

/** The encoding's metric that says, from 0 to 1, where in a campaign a level belongs. */
export const STAGE = "stage";

/** The components that lead from a genome to its fitness, and the memory that they reuse. */
export interface Scoring {
  readonly shape: Shape;
  readonly codec: Codec;
  readonly kept?: KeptTiles;
  /** Whether any of the encoding's own metrics is wanted. */
  readonly measuresGenome: boolean;
  readonly meter: Meter;
  readonly likenessOf?: (level: Level) => number;
  readonly scorer: Scorer;
  readonly level: Level;
  readonly metrics: Metrics;
}

/**
 * Makes the components for the metrics that the fitness uses, and for those in `also`. With "everything" they
 * measure every metric, and on the whole level, kept tiles included.
 */
export function createScoring(
  registry: Registry,
  config: Pick<Config, "encoding" | "size" | "game" | "campaign" | "fitness" | "like" | "keep" | "redo">,
  also: readonly string[] | "everything" = [],
  axes: readonly string[] = [],
): Scoring {
  const spec: LevelSpec = { ...parseSize(config.size), ...(config.game && { game: config.game }) };
  const { campaign } = config;
  const encoding = registry.encodings.get(config.encoding.name);
  const domain = registry.domains.get(encoding.domain);
  const codec = createComponent(encoding, config.encoding, spec);
  const kept = config.keep === undefined ? undefined : new KeptTiles(registry, config, config.keep);
  const examples = config.like?.map((text, place) => readUserLevel(registry, config, text, `like.${place}`));
  const { name, weights, targets, penalties, gates } = config.fitness;
  const own =
    name &&
    createComponent(registry.fitnessFunctions.get(name), config.fitness, { ...spec, axes, campaign }, kept);
  const scorer = combineTerms(config.fitness, own || undefined);

  const known = Object.keys({ ...domain.metrics, ...encoding.metrics, ...(examples && { likeness: "" }) });
  const extra = also === "everything" ? known : also.filter((one) => one !== FITNESS || known.includes(one));
  const wanted = [...scorer.metrics, ...extra];
  const named = [...Object.keys({ ...weights, ...targets, ...penalties, ...gates }), ...wanted];
  const unknown = named.find((metric) => !known.includes(metric));
  if (unknown !== undefined) {
    const terms = Object.entries({ weights, targets, penalties, gates });
    const [term] = terms.find(([, entries = {}]) => Object.hasOwn(entries, unknown)) ?? [];
    const key = term ? `fitness.${term}.${unknown}` : also.includes(unknown) ? "algorithm" : "fitness";
    throw new InputError(
      `There is no ${encoding.domain} metric ${JSON.stringify(unknown)}; ${suggest(unknown, known)}`,
      { key },
    );
  }

  const ofDomain = new Set(wanted.filter((metric) => metric in domain.metrics));
  return {
    shape: {
      ...spec,
      campaign,
      examples,
      kept,
      genomeBytes: codec.genomeBytes,
      encoding: settingsOf(encoding, config.encoding),
    },
    codec,
    kept,
    measuresGenome: wanted.some((metric) => metric in (encoding.metrics ?? {})),
    meter: domain.createMeter(spec, ofDomain, also === "everything" ? undefined : kept),
    likenessOf: examples && createLikeness(examples, spec, domain.legend),
    scorer,
    level: {
      ...spec,
      tiles: new Uint8Array(spec.width * spec.height),
      marks: kept?.level.marks ?? codec.marks,
    },
    // Spreading leaves an object that V8 reads by offset, not by hashing.
    metrics: { ...Object.fromEntries(known.map((metric) => [metric, Number.NaN])) },
  };
}
