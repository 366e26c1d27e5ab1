import { domainFor } from "../../common/domain-for.js";
import type { Domain, Metrics } from "../../contract/domain.js";
import type { Level } from "../../contract/level.js";

/** Measures all the metrics of one level. For many of one size, `domain.createMeter` is far faster. */
export function measureLevel(given: Domain, level: Level): Metrics {
  const domain = domainFor(given, level.game);
  const names = Object.keys(domain.metrics);
  const metrics = Object.fromEntries(names.map((name) => [name, Number.NaN]));
  domain.createMeter(level, new Set(names))(level, metrics);
  return metrics;
}
