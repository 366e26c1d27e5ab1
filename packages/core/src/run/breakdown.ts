// Explains, term by term, the fitness that a config gives to any level.

import type { Level, Metrics, Term } from "@evolevel/contract";
import { formatSize } from "@evolevel/contract/helpers";
import type { Breeder } from "../search/breeder.js";
import { createEvaluator } from "../search/evaluator.js";
import { createFitnessParts, type FitnessPartsOptions, release } from "../setup/parts/fitness-parts.js";
import { axesOf } from "../setup/parts/parts.js";

export interface ScoreRequest {
  readonly level: Level;
  /** The values of the encoding's own metrics, which cannot be measured from the level. */
  readonly genomeMetrics?: Readonly<Metrics>;
}

export interface Breakdown {
  readonly fitness: number;
  /** The terms add up to the fitness. */
  readonly terms: readonly Term[];
  /** All metrics of the domain and of an outside meter, and any genome metrics that were given. */
  readonly metrics: Metrics;
  readonly warnings: readonly string[];
}

async function evaluate(
  { parts, heartbeat, askProgram }: Breeder,
  { level, genomeMetrics = {} }: ScoreRequest,
  options: FitnessPartsOptions,
): Promise<Breakdown> {
  const { config, strategy, evaluatorParts } = parts;
  const registry = parts.registry.forGame(
    parts.registry.encodings.get(config.encoding.name).domain,
    level.game,
  );
  const { examples } = evaluatorParts.shape;
  const fitnessParts = createFitnessParts(registry, config, level, {
    ...options,
    axes: axesOf(strategy),
    examples,
  });
  try {
    const ofGenome = Object.keys(registry.encodings.get(config.encoding.name).metrics ?? {});
    for (const name of ofGenome) fitnessParts.metrics[name] = genomeMetrics[name] ?? 0;
    const unknown = ofGenome.filter((name) => !Number.isFinite(genomeMetrics[name]));
    const evaluator = createEvaluator(fitnessParts, heartbeat, askProgram);
    const more = await evaluator.measure(level);
    const known = Object.entries({ ...fitnessParts.metrics, ...more }).filter(
      ([name]) => !unknown.includes(name),
    );
    return {
      fitness: await fitnessParts.scorer.score(fitnessParts.metrics, level),
      terms: await evaluator.explain(level),
      metrics: Object.fromEntries(known),
      warnings: unknown
        .filter((name) => fitnessParts.scorer.metrics.includes(name))
        .map((name) => `Took ${name} as 0, since it is a metric of the genome, which a level does not show.`),
    };
  } finally {
    await release(fitnessParts);
  }
}

/** The level may have any size. At the config's size, faults in kept tiles do not count, just as in a run. */
export async function breakDown(breeder: Breeder, request: ScoreRequest): Promise<Breakdown> {
  const { config, evaluatorParts } = breeder.parts;
  const own = { ...request, level: { ...request.level, game: request.level.game ?? config.game } };
  const whole = await evaluate(breeder, own, { also: "everything" });
  if (!evaluatorParts.kept || formatSize(own.level) !== config.size) return whole;
  return { ...(await evaluate(breeder, own, { kept: evaluatorParts.kept })), metrics: whole.metrics };
}
