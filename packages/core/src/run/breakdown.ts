// Says why a level, from a file or anywhere else, scores what it does under a config.

import type { Level, Metrics, Term } from "@evolevel/contract";
import { formatSize } from "../common/size.js";
import { createAssessor } from "../search/assessor.js";
import type { Breeder } from "../search/breeder.js";
import { createJudge, type JudgeOptions, release } from "../setup/parts/judge.js";
import { axesOf } from "../setup/parts/parts.js";

export interface ScoreRequest {
  readonly level: Level;
  /** The values of the encoding's own metrics, which no level shows. */
  readonly genomeMetrics?: Readonly<Metrics>;
}

export interface Breakdown {
  readonly fitness: number;
  /** They add up to the fitness. */
  readonly terms: readonly Term[];
  /** All those of the domain, of an outside meter, and of the genome if they were given. */
  readonly metrics: Metrics;
  readonly warnings: readonly string[];
}

async function assess(
  { parts, heartbeat, askProgram }: Breeder,
  { level, genomeMetrics = {} }: ScoreRequest,
  options: JudgeOptions,
): Promise<Breakdown> {
  const { config, strategy, scoring } = parts;
  const registry = parts.registry.forGame(
    parts.registry.encodings.get(config.encoding.name).domain,
    level.game,
  );
  const { examples } = scoring.shape;
  const judge = createJudge(registry, config, level, { ...options, axes: axesOf(strategy), examples });
  try {
    const ofGenome = Object.keys(registry.encodings.get(config.encoding.name).metrics ?? {});
    for (const name of ofGenome) judge.metrics[name] = genomeMetrics[name] ?? 0;
    const unknown = ofGenome.filter((name) => !Number.isFinite(genomeMetrics[name]));
    const assessor = createAssessor(judge, heartbeat, askProgram);
    const more = await assessor.measure(level);
    const known = Object.entries({ ...judge.metrics, ...more }).filter(([name]) => !unknown.includes(name));
    return {
      fitness: await judge.scorer.score(judge.metrics, level),
      terms: await assessor.explain(level),
      metrics: Object.fromEntries(known),
      warnings: unknown
        .filter((name) => judge.scorer.metrics.includes(name))
        .map((name) => `Took ${name} as 0, since it is a metric of the genome, which a level does not show.`),
    };
  } finally {
    await release(judge);
  }
}

/** The level may have any size. At the config's own, its kept tiles are not held against it, as in a run. */
export async function breakDown(breeder: Breeder, request: ScoreRequest): Promise<Breakdown> {
  const { config, scoring } = breeder.parts;
  const own = { ...request, level: { ...request.level, game: request.level.game ?? config.game } };
  const whole = await assess(breeder, own, { also: "everything" });
  if (!scoring.kept || formatSize(own.level) !== config.size) return whole;
  return { ...(await assess(breeder, own, { kept: scoring.kept })), metrics: whole.metrics };
}
