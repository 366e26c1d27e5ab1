import type { Level } from "@evolevel/contract";
import type { EvaluatorParts } from "../setup/parts/evaluator-parts.js";
import { DECODING, type Heartbeat, REPAIRING_SEAMS } from "./heartbeat.js";

/** Decodes a genome into a level that the next call overwrites. */
export type Decode = (genome: Uint8Array) => Level;

/** With `measuresGenome`, the decoder also writes the encoding's own metrics, which no meter can measure. */
export function decoderOf(
  { codec, kept, level, metrics, measuresGenome }: EvaluatorParts,
  heartbeat: Heartbeat,
): Decode {
  return (genome) => {
    heartbeat.enter(DECODING);
    level.tiles.fill(0);
    codec.decode(genome, level);
    if (kept) {
      heartbeat.enter(REPAIRING_SEAMS);
      kept.applyTo(level);
    }
    if (measuresGenome) {
      heartbeat.enter(DECODING);
      codec.measure?.(genome, metrics);
    }
    return level;
  };
}
