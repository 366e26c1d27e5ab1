import type { Domain, Level, Metrics } from "@evolevel/contract";
import { domainFor } from "@evolevel/contract/helpers";
import { isPromise } from "../../common/eventually.js";

/** `done` settles once the meter has finished and has been closed. */
function begin(given: Domain, level: Level): { metrics: Metrics; isAsync: boolean; done: Promise<unknown> } {
  const domain = domainFor(given, level.game);
  const names = Object.keys(domain.metrics);
  const metrics = Object.fromEntries(names.map((name) => [name, Number.NaN]));
  const meter = domain.createMeter(level, new Set(names));
  const close = (): Promise<unknown> => (async () => meter.close?.())().catch(() => {});
  try {
    const measuring: unknown = meter(level, metrics);
    const isAsync = isPromise(measuring);
    return { metrics, isAsync, done: isAsync ? Promise.resolve(measuring).finally(close) : close() };
  } catch (error) {
    void close();
    throw error;
  }
}

/**
 * Measures all metrics of one level. For many levels of the same size, `domain.createMeter` is far faster.
 * @throws TypeError if the domain's meter is async.
 */
export function measureLevel(domain: Domain, level: Level): Metrics {
  const { metrics, isAsync, done } = begin(domain, level);
  done.catch(() => {});
  if (isAsync) throw new TypeError("This domain's meter is async; use measureLevelAsync.");
  return metrics;
}

/** Like `measureLevel`, but the meter may be async. A synchronous meter has finished before this call returns. */
export async function measureLevelAsync(domain: Domain, level: Level): Promise<Metrics> {
  const { metrics, done } = begin(domain, level);
  await done;
  return metrics;
}
