import type { SeededConfig } from "@evolevel/contract";
import { UNSCORED } from "../common/scores.js";
import { viewGenome } from "../search/population-buffer.js";
import { batchPartsOf } from "../setup/parts/strategy.js";
import { type DeliveredLevel, type Delivery, deliver } from "./deliver.js";
import { type EliteMap, eliteMapOf } from "./delivery/elite-map.js";
import { type Front, frontOf } from "./delivery/front.js";
import { withGracePeriod } from "./delivery/grace-period.js";
import { now } from "./epoch.js";
import type { Executor } from "./executor.js";
import type { RunState } from "./run-state.js";
import { warnOfBrokenRules, warnOfStarts } from "./start-warnings.js";
import type { StopReason } from "./stop.js";

const RESCORED_WARNING =
  "The scoring has changed since the checkpoint, so its levels were scored again; earlier statistics are on the old scale.";
const UNSCORED_WARNING = "Some levels had a fitness that is not a finite number, and were ranked last.";

export interface RunResult {
  /** A config that repeats the run exactly. After a time limit or an abort, it stops at the generation reached. */
  readonly config: SeededConfig;
  readonly generations: number;
  readonly evaluations: number;
  readonly seconds: number;
  readonly bestFitness: number;
  readonly stoppedBy: StopReason;
  /** Best first, or in a campaign easiest first. */
  readonly levels: readonly DeliveredLevel[];
  /** The archive, if the algorithm keeps one. */
  readonly map?: EliteMap;
  /** The Pareto front, if the algorithm has objectives. */
  readonly front?: Front;
  readonly warnings: readonly string[];
}

/** Returns a config that is sure to stop at the generation where the run stopped. */
function repeatingConfig(
  { config, progress }: RunState,
  stoppedBy: StopReason,
  wasStepped: boolean,
): SeededConfig {
  const { generation: generations } = progress;
  if (wasStepped) return { ...config, stop: { generations } };
  // A time limit that was not met here could be met on a slower machine.
  const { seconds, ...timeless } = config.stop;
  const isSureToEndHere = seconds === undefined && stoppedBy !== "aborted" && stoppedBy !== "finished";
  return isSureToEndHere ? config : { ...config, stop: { ...timeless, generations } };
}

/**
 * Builds the result of a run as it stands.
 * @param wasStepped Whether `step` was called, which may have taken the run past a stop condition.
 * @param cutOff Ends delivery at once. By default, delivery gets a grace period after an abort or the time limit.
 */
export async function buildResult(
  state: RunState,
  stoppedBy: StopReason,
  wasStepped: boolean,
  { executor, signal, startedAt }: { executor: Executor; signal?: AbortSignal; startedAt: number },
  cutOff?: AbortSignal,
): Promise<RunResult> {
  const { config, parts, population, progress } = state;
  const { axes, survive } = batchPartsOf(parts.strategy);
  if (progress.bestFitness === UNSCORED) {
    const [{ parents, children }] = population.islands;
    const cause = await executor.call(parts, "diagnose", viewGenome(survive ? children : parents, 0).slice());
    throw new Error(`No level had a fitness that is a finite number. For one of them, ${cause}.`);
  }
  const map = axes && eliteMapOf(axes, population.islands);
  const front = parts.strategy.objectives && frontOf(parts.strategy, population.islands);

  const elapsed = (): number => (now() - startedAt) / 1000;
  const deliverUntil = (end: AbortSignal): Promise<Delivery> =>
    deliver(state, { map: map?.elites, front }, executor, end);
  const { levels, warnings, isCutShort } = await (cutOff
    ? deliverUntil(cutOff)
    : withGracePeriod(signal, config.stop.seconds, elapsed(), deliverUntil));
  return {
    config: repeatingConfig(state, stoppedBy, wasStepped),
    generations: progress.generation,
    evaluations: progress.evaluations,
    seconds: elapsed(),
    bestFitness: progress.bestFitness,
    stoppedBy: isCutShort && signal?.aborted ? "aborted" : stoppedBy,
    levels,
    map: map?.summary,
    ...(front && { front: front.summary }),
    warnings: [
      ...warnOfStarts(parts),
      ...warnOfBrokenRules(parts, levels),
      ...(state.wasRescored ? [RESCORED_WARNING] : []),
      ...(progress.hasUnscored ? [UNSCORED_WARNING] : []),
      ...warnings,
    ],
  };
}
