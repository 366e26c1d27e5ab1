import { InputError } from "../common/input-error.js";
import { UNSCORED } from "../common/scores.js";
import { suggest } from "../common/suggest.js";
import { type Config, settingsOf, sizeOf } from "../contract/config.js";
import type { Domain, Meter, Metrics } from "../contract/domain.js";
import type { Codec } from "../contract/encoding.js";
import type { Scorer } from "../contract/fitness.js";
import type { Level } from "../contract/level.js";
import type { Shape } from "../contract/operators.js";
import { readLevel } from "../setup/formats/read-level.js";
import { createComponent } from "../setup/parts/create-component.js";
import { combineTerms } from "../setup/parts/fitness-terms.js";
import { createLikeness } from "../setup/parts/likeness.js";
import type { Registry } from "../setup/registry/registry.js";
import { DECODING, MEASURING, Pulse, SCORING } from "./heartbeat.js";

type Subject = Pick<Config, "encoding" | "size" | "fitness" | "like">;

function readExample(registry: Registry, text: string, domain: string): Level {
  const reading = readLevel(registry, text);
  if (reading.domain === domain) return reading.level;
  throw new InputError(
    `An example to be like is a ${reading.domain} level, but this run makes ${domain} levels.`,
  );
}

export function genomeBytesOf(registry: Registry, config: Subject): number {
  return createComponent(registry.encodings.get(config.encoding.name), config.encoding, sizeOf(config))
    .genomeBytes;
}

/** Decodes, measures and scores one genome at a time, in memory that it reuses. */
export class Evaluator {
  readonly pulse = new Pulse();
  readonly domain: Domain;
  readonly shape: Shape;
  /** The level and the metrics of the last genome. */
  readonly level: Level;
  readonly metrics: Metrics;
  readonly #codec: Codec;
  readonly #meter: Meter;
  readonly #scorer: Scorer;
  readonly #measuresGenome: boolean;
  readonly #likenessOf?: (level: Level) => number;

  /** It measures what the fitness uses, and the metrics in `also`. */
  constructor(registry: Registry, config: Subject, also: readonly string[] | "everything" = []) {
    const size = sizeOf(config);
    const encoding = registry.encodings.get(config.encoding.name);
    const { name, weights, targets, penalties, gates } = config.fitness;
    const own = name === undefined ? undefined : registry.fitnessFunctions.get(name);
    this.domain = registry.domains.get(encoding.domain);
    this.#codec = createComponent(encoding, config.encoding, size);
    this.#scorer = combineTerms(config.fitness, own && createComponent(own, config.fitness, size));
    const examples = config.like?.map((text) => readExample(registry, text, encoding.domain));
    this.#likenessOf = examples && createLikeness(examples, size);

    const known = Object.keys({
      ...this.domain.metrics,
      ...encoding.metrics,
      ...(examples && { likeness: "" }),
    });
    const wanted = [...this.#scorer.metrics, ...(also === "everything" ? known : also)];
    const named = [...Object.keys({ ...weights, ...targets, ...penalties, ...gates }), ...wanted];
    const unknown = named.find((metric) => !known.includes(metric));
    if (unknown !== undefined) {
      throw new InputError(
        `There is no ${encoding.domain} metric ${JSON.stringify(unknown)}; ${suggest(unknown, known)}`,
      );
    }

    this.#meter = this.domain.createMeter(
      size,
      new Set(wanted.filter((metric) => metric in this.domain.metrics)),
    );
    this.#measuresGenome = wanted.some((metric) => metric in (encoding.metrics ?? {}));
    this.shape = {
      ...size,
      genomeBytes: this.#codec.genomeBytes,
      encoding: settingsOf(encoding, config.encoding),
    };
    this.level = { ...size, tiles: new Uint8Array(size.width * size.height), marks: this.#codec.marks };
    // Spreading leaves an object that V8 reads by offset, not by hashing.
    this.metrics = { ...Object.fromEntries(known.map((metric) => [metric, Number.NaN])) };
  }

  decode(genome: Uint8Array): Level {
    this.level.tiles.fill(0);
    this.#codec.decode(genome, this.level);
    return this.level;
  }

  fitnessOf(genome: Uint8Array): number {
    this.pulse.enter(DECODING);
    this.decode(genome);
    if (this.#measuresGenome) this.#codec.measure?.(genome, this.metrics);
    this.pulse.enter(MEASURING);
    this.#meter(this.level, this.metrics);
    this.pulse.enter(SCORING);
    if (this.#likenessOf) this.metrics.likeness = this.#likenessOf(this.level);
    const fitness = this.#scorer.score(this.metrics, this.level);
    return Number.isFinite(fitness) ? fitness : UNSCORED;
  }
}
