import type { Level, Metrics, Term } from "@evolevel/contract";
import { type Eventually, isPromise } from "../common/eventually.js";
import { UNSCORED } from "../common/scores.js";
import type { FitnessParts, OutsideMeter } from "../setup/parts/fitness-parts.js";
import { ASKING_PROGRAM, type Heartbeat, MEASURING, SCORING } from "./heartbeat.js";

/** Sends a level to an outside meter, and returns the meter's answer. */
export type AskProgram = (meter: OutsideMeter, level: Level) => Promise<Metrics>;

/** Measures and scores one level at a time, reusing its parts' `metrics`. Await a promise before the next call. */
export interface Evaluator {
  /** Returns nothing if measuring is done. Otherwise returns a promise of all the metrics from an outside meter. */
  measure(level: Level): Promise<Metrics> | undefined;
  /** Measures the level, and then scores it. */
  fitnessOf(level: Level): Eventually<number>;
  /** Returns the terms of the level that was measured last. Each term has a unique name. */
  explain(level: Level): Promise<Term[]>;
}

const noPrograms: AskProgram = () => Promise.reject(new Error("only Node can run a program"));

function finite(score: number): number {
  return Number.isFinite(score) ? score : UNSCORED;
}

/** Adds each term's measured value, drops infinite bounds (JSON cannot hold them), and numbers repeated names. */
function complete(terms: readonly Term[], metrics: Metrics): Term[] {
  const counts = new Map<string, number>();
  return terms.map(({ name, value, min, max, ...rest }) => {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return {
      name: count > 1 ? `${name} (${count})` : name,
      // This makes -0 into 0.
      value: value + 0,
      ...rest,
      ...(rest.metric !== undefined && { measured: metrics[rest.metric] }),
      ...(Number.isFinite(min) && { min }),
      ...(Number.isFinite(max) && { max }),
    };
  });
}

/** The async paths are separate functions, so that a synchronous evaluation allocates nothing. */
export function createEvaluator(
  fitnessParts: FitnessParts,
  heartbeat: Heartbeat,
  ask: AskProgram = noPrograms,
): Evaluator {
  const { outside, likenessOf, scorer, metrics } = fitnessParts;
  const meter: (level: Level, metrics: Metrics) => unknown = fitnessParts.openMeter();

  const addLikeness = (level: Level): undefined => {
    heartbeat.enter(SCORING);
    if (likenessOf) metrics.likeness = likenessOf(level);
  };

  const measureLater = async (measuring: unknown, level: Level): Promise<Metrics> => {
    await measuring;
    if (outside) heartbeat.enter(ASKING_PROGRAM);
    const answer = outside ? await ask(outside, level) : {};
    addLikeness(level);
    for (const name in answer) if (Object.hasOwn(metrics, name)) metrics[name] = answer[name];
    return answer;
  };

  const measure: Evaluator["measure"] = (level) => {
    heartbeat.enter(MEASURING);
    const measuring = meter(level, metrics);
    return outside || isPromise(measuring) ? measureLater(measuring, level) : addLikeness(level);
  };

  const score = (level: Level): Eventually<number> => {
    const result = scorer.score(metrics, level);
    return isPromise(result) ? result.then(finite) : finite(result);
  };

  const scoreLater = (measuring: Promise<unknown>, level: Level): Promise<number> =>
    measuring.then(() => score(level));

  return {
    measure,
    fitnessOf(level) {
      const measuring = measure(level);
      return measuring ? scoreLater(measuring, level) : score(level);
    },
    explain: async (level) => complete(await scorer.explain(metrics, level), metrics),
  };
}
