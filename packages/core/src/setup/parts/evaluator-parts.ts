import type { Codec, Config, Level, LevelSpec, Shape } from "@evolevel/contract";
import { parseSize, settingsOf } from "@evolevel/contract/helpers";
import type { Registry } from "../registry/registry.js";
import { createComponent } from "./create-component.js";
import {
  createFitnessParts,
  type FitnessParts,
  type FitnessPartsConfig,
  type FitnessPartsOptions,
} from "./fitness-parts.js";
import { KeptTiles } from "./kept-tiles.js";
import type { UserLevels } from "./user-levels.js";

/** The encoding's metric that says, from 0 to 1, where in a campaign a level belongs. */
export const STAGE = "stage";

/** The components that turn a genome into a fitness, and the memory that they reuse. Close them after use. */
export interface EvaluatorParts extends FitnessParts {
  readonly shape: Shape;
  readonly codec: Codec;
  readonly kept?: KeptTiles;
  /** Whether any of the encoding's own metrics is wanted. */
  readonly measuresGenome: boolean;
  readonly level: Level;
}

export function createEvaluatorParts(
  registry: Registry,
  config: FitnessPartsConfig & Pick<Config, "size" | "game" | "redo">,
  { keep, like: examples }: UserLevels,
  also?: FitnessPartsOptions["also"],
  axes?: FitnessPartsOptions["axes"],
): EvaluatorParts {
  const spec: LevelSpec = { ...parseSize(config.size), ...(config.game && { game: config.game }) };
  const encoding = registry.encodings.get(config.encoding.name);
  const codec = createComponent(encoding, config.encoding, spec);
  const kept = keep && new KeptTiles(registry, config, keep);
  const fitnessParts = createFitnessParts(registry, config, spec, { also, axes, kept, examples });
  return {
    ...fitnessParts,
    shape: {
      ...spec,
      fitness: config.fitness,
      campaign: config.campaign,
      examples,
      kept,
      genomeBytes: codec.genomeBytes,
      encoding: settingsOf(encoding, config.encoding),
    },
    codec,
    kept,
    measuresGenome: fitnessParts.wanted.some((metric) => metric in (encoding.metrics ?? {})),
    level: {
      ...spec,
      tiles: new Uint8Array(spec.width * spec.height),
      marks: kept?.level.marks ?? codec.marks,
    },
  };
}
