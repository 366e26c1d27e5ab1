import {
  type Config,
  type ConfigInput,
  type DeliveredLevel,
  type Domain,
  type Registry,
  type RunResult,
  registryOf,
  startRun,
} from "@evolevel/core/browser";
import { domainOf, type Project } from "../project/project.js";
import { runConfigOf } from "../project/run-config.js";
import { withoutMeter } from "../project/without-meter.js";
import { PICKED, pickedPlugin } from "./picked.js";

export const SUGGESTIONS = 6;

/** The search is kept small, since it runs on one thread while a designer waits. */
const LARGEST_POPULATION = 240;
const MOST_SECONDS = 15;

/** The first suggestions come after FIRST_SECONDS. Each later report comes at BACKOFF times the elapsed time. */
const FIRST_SECONDS = 0.15;
const BACKOFF = 2.5;

export type Suggestion = Pick<DeliveredLevel, "level" | "genome" | "fitness" | "attempt" | "playtest">;

function searchOf(config: Config, { parents }: Project): ConfigInput {
  const { population, stop, delivery } = config;
  return {
    ...config,
    ...(parents.length > 0 && { initialisers: [PICKED], start: undefined }),
    population: Math.min(population, LARGEST_POPULATION),
    // A playtest drops unbeaten levels itself. Without a playtest, ask for spares to replace the unbeaten levels.
    levels: delivery.playtest ? SUGGESTIONS : SUGGESTIONS + 2,
    campaign: undefined,
    runs: 1,
    islands: 1,
    stop: { ...stop, seconds: Math.min(stop.seconds ?? MOST_SECONDS, MOST_SECONDS) },
    // With `beaten` off, the solver searches only briefly, so locks that leave no route cost little time.
    delivery: { ...delivery, beaten: false, all: false },
  };
}

/** The delivered levels that were beaten or, in a domain without a referee, that are feasible. */
function validLevelsOf({ levels }: RunResult, { referee, infeasibility }: Domain): Suggestion[] {
  return levels
    .filter(({ attempt, metrics }) =>
      referee ? attempt?.verdict === "beaten" : !infeasibility || metrics[infeasibility] === 0,
    )
    .slice(0, SUGGESTIONS)
    .map(({ level, genome, fitness, attempt, playtest }) => ({ level, genome, fitness, attempt, playtest }));
}

/** Evolves the free tiles. It yields the best levels from time to time, and once more at the end of the run. */
export async function* suggest(
  registry: Registry,
  project: Project,
  signal?: AbortSignal,
): AsyncGenerator<Suggestion[]> {
  const { config, parents } = project;
  const domain = domainOf(registry, config);
  const withParents = registryOf(...registry.plugins, pickedPlugin(registry, config, parents));
  const startedAt = performance.now();
  const seconds = (): number => (performance.now() - startedAt) / 1000;
  const search = searchOf(withoutMeter(registry, runConfigOf(registry, project)), project);
  const run = await startRun(withParents, search, { signal });
  try {
    for (let due = FIRST_SECONDS; !run.stopReason; await run.advance()) {
      if (seconds() < due) continue;
      yield validLevelsOf(await run.preview(), domain);
      due = BACKOFF * seconds();
    }
    yield validLevelsOf(await run.preview(), domain);
  } finally {
    await run.close();
  }
}
