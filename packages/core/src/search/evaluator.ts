import { UNSCORED } from "../common/scores.js";
import type { Level } from "../contract/level.js";
import type { Scoring } from "../setup/parts/scoring.js";
import { DECODING, Heartbeat, MEASURING, REPAIRING_SEAMS, SCORING } from "./heartbeat.js";

/** Decodes, measures and scores one genome at a time, into the level and the metrics of its `Scoring`. */
export interface Evaluator {
  decode(genome: Uint8Array): Level;
  /** Decodes too. */
  measure(genome: Uint8Array): Level;
  /** Decodes and measures too. */
  fitnessOf(genome: Uint8Array): number;
}

export function createEvaluator(scoring: Scoring, heartbeat: Heartbeat = new Heartbeat()): Evaluator {
  const { codec, kept, measuresGenome, meter, likenessOf, scorer, level, metrics } = scoring;

  const decode = (genome: Uint8Array): Level => {
    heartbeat.enter(DECODING);
    level.tiles.fill(0);
    codec.decode(genome, level);
    if (kept) {
      heartbeat.enter(REPAIRING_SEAMS);
      kept.applyTo(level);
    }
    return level;
  };

  const measure = (genome: Uint8Array): Level => {
    decode(genome);
    if (measuresGenome) {
      heartbeat.enter(DECODING);
      codec.measure?.(genome, metrics);
    }
    heartbeat.enter(MEASURING);
    meter(level, metrics);
    heartbeat.enter(SCORING);
    if (likenessOf) metrics.likeness = likenessOf(level);
    return level;
  };

  const fitnessOf = (genome: Uint8Array): number => {
    measure(genome);
    const fitness = scorer.score(metrics, level);
    return Number.isFinite(fitness) ? fitness : UNSCORED;
  };

  return { decode, measure, fitnessOf };
}
