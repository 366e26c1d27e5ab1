// Evaluates single genomes outside the search: for delivery, and to explain a run in which no level had a score.

import type { Config, Level, Metrics, Term } from "@evolevel/contract";
import { quote } from "@evolevel/contract/helpers";
import { writeLevel } from "@evolevel/formats";
import type { Breeder } from "../search/breeder.js";
import { decoderOf } from "../search/decoder.js";
import { createEvaluator, type Evaluator } from "../search/evaluator.js";
import { WRITING } from "../search/heartbeat.js";
import { createEvaluatorParts, STAGE } from "../setup/parts/evaluator-parts.js";
import { type FitnessPartsOptions, release } from "../setup/parts/fitness-parts.js";
import { axesOf } from "../setup/parts/parts.js";

export interface Description {
  /** The level in its domain's own format. */
  readonly text: string;
  /** All metrics of the domain, the encoding and an outside meter. */
  readonly metrics: Metrics;
  /** The terms add up to the level's fitness. */
  readonly terms: readonly Term[];
}

/** Measures each genome with new parts, since the search's parts measure only the metrics that the search needs. */
async function measureEach<Result>(
  { parts, heartbeat, askProgram }: Breeder,
  config: Config,
  also: FitnessPartsOptions["also"],
  genomes: readonly Uint8Array[],
  look: (metrics: Metrics, genome: Uint8Array, level: Level, evaluator: Evaluator) => Promise<Result>,
): Promise<Result[]> {
  const { registry, userLevels, strategy } = parts;
  const evaluatorParts = createEvaluatorParts(registry, config, userLevels, also, axesOf(strategy));
  try {
    const decode = decoderOf(evaluatorParts, heartbeat);
    const evaluator = createEvaluator(evaluatorParts, heartbeat, askProgram);
    const results: Result[] = [];
    for (const genome of genomes) {
      const level = decode(genome);
      const more = await evaluator.measure(level);
      results.push(await look({ ...evaluatorParts.metrics, ...more }, genome, level, evaluator));
    }
    return results;
  } finally {
    await release(evaluatorParts);
  }
}

export function describe(breeder: Breeder, genomes: readonly Uint8Array[]): Promise<Description[]> {
  const { registry, config, evaluatorParts } = breeder.parts;
  return measureEach(breeder, config, "everything", genomes, async (metrics, genome, level, evaluator) => {
    // These metrics count the kept tiles too, and the fitness does not.
    if (evaluatorParts.kept) await breeder.evaluator.measure(breeder.decode(genome));
    const terms = await (evaluatorParts.kept
      ? breeder.evaluator.explain(evaluatorParts.level)
      : evaluator.explain(level));
    breeder.heartbeat.enter(WRITING);
    return { text: writeLevel(registry.domainOf(config.encoding.name), level).text, metrics, terms };
  });
}

/** Measures the metrics by which delivery groups its candidates. */
export function measureForGrouping(
  breeder: Breeder,
  genomes: readonly Uint8Array[],
): Promise<{ readonly mix?: number; readonly stage?: number }[]> {
  const { config } = breeder.parts;
  const { mix } = config.delivery;
  const stage = config.campaign ? STAGE : undefined;
  const wanted = [mix ?? [], stage ?? []].flat();
  const { builtIn = [] } = breeder.parts.evaluatorParts.outside ?? {};
  const meter = wanted.every((metric) => builtIn.includes(metric)) ? undefined : config.meter;
  // With an empty fitness, only the wanted metrics are measured.
  return measureEach(breeder, { ...config, fitness: {}, meter }, wanted, genomes, async (metrics) => ({
    ...(mix && { mix: metrics[mix] }),
    ...(stage && { stage: metrics[stage] }),
  }));
}

/** Says which metric or score of a genome's level is not a finite number. */
export async function diagnose({ parts, decode, evaluator }: Breeder, genome: Uint8Array): Promise<string> {
  const { wanted, metrics, scorer, level } = parts.evaluatorParts;
  await evaluator.measure(decode(genome));
  const invalid = wanted.find((metric) => !Number.isFinite(metrics[metric]));
  const [name, value] =
    invalid === undefined
      ? ["score", await scorer.score(metrics, level)]
      : [`metric ${quote(invalid)}`, metrics[invalid]];
  return `its ${name} is ${quote(value)}${Number.isNaN(Number(value)) || typeof value !== "number" ? ", which is not a number" : ""}`;
}
