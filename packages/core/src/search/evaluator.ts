import { UNSCORED } from "../common/scores.js";
import type { Metrics } from "../contract/domain.js";
import type { Level } from "../contract/level.js";
import type { Scoring } from "../setup/parts/scoring.js";
import { DECODING, Heartbeat, MEASURING, REPAIRING_SEAMS, SCORING } from "./heartbeat.js";

/** Decodes, measures and scores one genome at a time, in memory that it reuses. */
export class Evaluator {
  /** The metrics of the last genome. */
  readonly metrics: Metrics;
  /** How many invariants its level breaks at the seams of kept tiles. */
  brokenInvariants = 0;
  readonly #scoring: Scoring;
  readonly #heartbeat: Heartbeat;

  constructor(scoring: Scoring, heartbeat: Heartbeat = new Heartbeat()) {
    this.metrics = scoring.metrics;
    this.#scoring = scoring;
    this.#heartbeat = heartbeat;
  }

  /** The next call overwrites the level. */
  decode(genome: Uint8Array): Level {
    const { codec, kept, level } = this.#scoring;
    this.#heartbeat.enter(DECODING);
    level.tiles.fill(0);
    codec.decode(genome, level);
    if (kept) {
      this.#heartbeat.enter(REPAIRING_SEAMS);
      kept.applyTo(level);
      this.brokenInvariants = kept.countBrokenInvariants(level, genome);
    }
    return level;
  }

  /** Fills `metrics`, and returns the level. */
  measure(genome: Uint8Array): Level {
    const { codec, measuresGenome, meter, likenessOf, metrics } = this.#scoring;
    const level = this.decode(genome);
    if (measuresGenome) {
      this.#heartbeat.enter(DECODING);
      codec.measure?.(genome, metrics);
    }
    this.#heartbeat.enter(MEASURING);
    meter(level, metrics);
    this.#heartbeat.enter(SCORING);
    if (likenessOf) metrics.likeness = likenessOf(level);
    return level;
  }

  fitnessOf(genome: Uint8Array): number {
    const fitness = this.#scoring.scorer.score(this.metrics, this.measure(genome));
    return Number.isFinite(fitness) ? fitness : UNSCORED;
  }
}
