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

/** One thread does the search, and a designer waits for it. */
const LARGEST_POPULATION = 240;
const MOST_SECONDS = 15;

/** The first suggestions come after this long, and each next lot after this many times as long. */
const FIRST_SECONDS = 0.15;
const SLOWING = 2.5;

export type Suggestion = Pick<DeliveredLevel, "level" | "genome" | "fitness" | "attempt" | "playtest">;

function searchOf(config: Config, { parents }: Project): ConfigInput {
  const { population, stop, delivery } = config;
  return {
    ...config,
    ...(parents.length > 0 && { initialisers: [PICKED], start: undefined }),
    population: Math.min(population, LARGEST_POPULATION),
    // A playtest drops what was not beaten. Without one, a few more make up for those.
    levels: delivery.playtest ? SUGGESTIONS : SUGGESTIONS + 2,
    campaign: undefined,
    runs: 1,
    islands: 1,
    stop: { ...stop, seconds: Math.min(stop.seconds ?? MOST_SECONDS, MOST_SECONDS) },
    // The referee then takes only a quick look, so locks that leave no way cost little.
    delivery: { ...delivery, beaten: false, all: false },
  };
}

/** Those that were beaten, or in a domain without a referee, those that are feasible. */
function soundOf({ levels }: RunResult, { referee, infeasibility }: Domain): Suggestion[] {
  return levels
    .filter(({ attempt, metrics }) =>
      referee ? attempt?.verdict === "beaten" : !infeasibility || metrics[infeasibility] === 0,
    )
    .slice(0, SUGGESTIONS)
    .map(({ level, genome, fitness, attempt, playtest }) => ({ level, genome, fitness, attempt, playtest }));
}

/** Evolves what is not locked, and reports its best levels now and then, the last time at the end of the run. */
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
      yield soundOf(await run.preview(), domain);
      due = SLOWING * seconds();
    }
    yield soundOf(await run.preview(), domain);
  } finally {
    await run.close();
  }
}
