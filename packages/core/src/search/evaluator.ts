import type { Level, Metrics, Term } from "@evolevel/contract";
import type { Eventually } from "../common/eventually.js";
import type { EvaluatorParts } from "../setup/parts/evaluator-parts.js";
import { DECODING, Heartbeat, REPAIRING_SEAMS } from "./heartbeat.js";
import { type AskProgram, createLevelEvaluator } from "./level-evaluator.js";

/** An assessor of genomes, which it decodes into the level of its `EvaluatorParts`. */
export interface Evaluator {
  decode(genome: Uint8Array): Level;
  measure(genome: Uint8Array): Promise<Metrics> | undefined;
  fitnessOf(genome: Uint8Array): Eventually<number>;
  explain(): Promise<Term[]>;
}

export function decoderOf({ codec, kept, level }: EvaluatorParts, heartbeat: Heartbeat): Evaluator["decode"] {
  return (genome) => {
    heartbeat.enter(DECODING);
    level.tiles.fill(0);
    codec.decode(genome, level);
    if (kept) {
      heartbeat.enter(REPAIRING_SEAMS);
      kept.applyTo(level);
    }
    return level;
  };
}

export function createEvaluator(
  evaluatorParts: EvaluatorParts,
  heartbeat: Heartbeat = new Heartbeat(),
  ask?: AskProgram,
): Evaluator {
  const { codec, measuresGenome, level, metrics } = evaluatorParts;
  const decode = decoderOf(evaluatorParts, heartbeat);
  const { measure, fitnessOf, explain } = createLevelEvaluator(evaluatorParts, heartbeat, ask);

  const open = (genome: Uint8Array): Level => {
    decode(genome);
    if (measuresGenome) {
      heartbeat.enter(DECODING);
      codec.measure?.(genome, metrics);
    }
    return level;
  };

  return {
    decode,
    measure: (genome) => measure(open(genome)),
    fitnessOf: (genome) => fitnessOf(open(genome)),
    explain: () => explain(level),
  };
}
