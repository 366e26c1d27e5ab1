import { createHash } from "node:crypto";
import type { Metrics } from "../contract/domain.js";
import type { Level } from "../contract/level.js";
import { type Evaluator, UNSCORED } from "../evaluation/evaluator.js";
import { formatsOf } from "../formats/formats-of.js";
import { type Bank, viewGenome } from "../population/bank.js";
import { bestIndices } from "../population/ranking.js";

export interface DeliveredLevel {
  readonly level: Level;
  /** In its domain's own format. */
  readonly text: string;
  readonly fitness: number;
  /** All the metrics of its domain and its encoding. */
  readonly metrics: Metrics;
}

/** The best levels in the banks, best first and no two the same. Earlier banks are served first. */
export function deliver(banks: readonly Bank[], evaluator: Evaluator, count: number): DeliveredLevel[] {
  const [format] = Object.values(formatsOf(evaluator.domain));
  const delivered: DeliveredLevel[] = [];
  const seen = new Set<string>();
  for (const bank of banks) {
    for (const slot of bestIndices(bank.fitness)) {
      if (delivered.length === count || bank.fitness[slot] === UNSCORED) break;
      const genome = viewGenome(bank, slot).slice();
      const digest = createHash("sha1").update(evaluator.decode(genome).tiles).digest("base64");
      if (seen.has(digest)) continue;
      seen.add(digest);
      evaluator.fitnessOf(genome);
      const level = structuredClone(evaluator.level);
      const text = format.write(level, () => {});
      delivered.push({ level, text, fitness: bank.fitness[slot], metrics: { ...evaluator.metrics } });
    }
  }
  return delivered;
}
