import type { Codec, Config, Level, LevelSpec, Shape } from "@evolevel/contract";
import { parseSize } from "../../common/size.js";
import type { Registry } from "../registry/registry.js";
import { createComponent, settingsOf } from "./create-component.js";
import { createJudge, type Judge, type JudgeConfig, type JudgeOptions } from "./judge.js";
import { KeptTiles } from "./kept-tiles.js";
import { readExamples } from "./user-levels.js";

/** The encoding's metric that says, from 0 to 1, where in a campaign a level belongs. */
export const STAGE = "stage";

/** The components that lead from a genome to its fitness, and the memory that they reuse. Close it after use. */
export interface Scoring extends Judge {
  readonly shape: Shape;
  readonly codec: Codec;
  readonly kept?: KeptTiles;
  /** Whether any of the encoding's own metrics is wanted. */
  readonly measuresGenome: boolean;
  readonly level: Level;
}

export function createScoring(
  registry: Registry,
  config: JudgeConfig & Pick<Config, "size" | "game" | "like" | "keep" | "redo">,
  also?: JudgeOptions["also"],
  axes?: JudgeOptions["axes"],
): Scoring {
  const spec: LevelSpec = { ...parseSize(config.size), ...(config.game && { game: config.game }) };
  const encoding = registry.encodings.get(config.encoding.name);
  const codec = createComponent(encoding, config.encoding, spec);
  const kept = config.keep === undefined ? undefined : new KeptTiles(registry, config, config.keep);
  const examples = readExamples(registry, config);
  const judge = createJudge(registry, config, spec, { also, axes, kept, examples });
  return {
    ...judge,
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
    measuresGenome: judge.wanted.some((metric) => metric in (encoding.metrics ?? {})),
    level: {
      ...spec,
      tiles: new Uint8Array(spec.width * spec.height),
      marks: kept?.level.marks ?? codec.marks,
    },
  };
}
