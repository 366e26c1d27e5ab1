// The properties that a domain's meter and an encoding's own metrics must have.
import { isDeepStrictEqual as isSame } from "node:util";
import type { Level, Metrics } from "@evolevel/contract";
import { quote } from "@evolevel/contract/helpers";
import type { Registry } from "../setup/registry/registry.js";
import type { Budget } from "./budget.js";
import { Violation } from "./finding.js";
import { breed, decode, type Fixture, setUp } from "./fixture.js";
import { checkKeys } from "./make.js";
import type { Scenario } from "./scenario.js";
import { call, callAndWait, closing, type Watched } from "./watch.js";

export type Measure = (genome: Uint8Array) => Watched<{ readonly level: Level; readonly metrics: Metrics }>;

export function metricsOf({ domain, encoding }: Pick<Fixture, "domain" | "encoding">): string[] {
  return Object.keys({ ...domain.metrics, ...encoding.metrics });
}

function sourceOf({ title, encoding }: Fixture, metric: string): string {
  return Object.hasOwn(encoding.metrics ?? {}, metric) ? title : `meter of "${encoding.domain}"`;
}

/** Makes a meter for the wanted metrics, passes it to a task, and closes it afterwards. */
export function* withMeter(
  fixture: Fixture,
  wanted: readonly string[],
  budget: Budget,
  task: (measure: Measure) => Watched<void>,
): Watched<void> {
  const { domain, encoding, codec } = fixture;
  const who = `meter of "${encoding.domain}"`;
  const { tiles: _, marks: __, ...spec } = fixture.newLevel();
  const ofDomain = wanted.filter((name) => Object.hasOwn(domain.metrics, name));
  const meter = yield* call(who, () => domain.createMeter(spec, new Set(ofDomain)));
  if (typeof meter !== "function")
    throw new Violation(who, "is not a function, as what createMeter returns must be");

  const measure: Measure = function* (genome) {
    checkKeys(who, meter, [], ["close"]);
    const level = yield* decode(fixture, genome);
    const tiles = level.tiles.slice();
    const metrics = Object.fromEntries(metricsOf(fixture).map((name) => [name, Number.NaN]));
    if (ofDomain.length < wanted.length) yield* call(fixture.title, () => codec.measure?.(genome, metrics));
    budget.spent++;
    yield* callAndWait(who, () => meter(level, metrics));
    if (!isSame(level.tiles, tiles)) throw new Violation(who, "changes the level that it measures");
    const bad = wanted.find(
      (name) => !Number.isFinite(metrics[name]) && !domain.mayBeUnknown?.includes(name),
    );
    if (bad === undefined) return { level, metrics };
    throw new Violation(
      sourceOf(fixture, bad),
      `leaves the metric ${bad} as ${quote(metrics[bad])}, which is not a finite number`,
    );
  };
  yield* closing(who, meter, task(measure));
}

/** Measures the two levels that a scenario ends with, and then the first again. */
export function* checkMeter(registry: Registry, scenario: Scenario, budget: Budget): Watched<void> {
  const fixture = yield* setUp(registry, scenario);
  const [other, genome] = yield* breed(fixture, scenario.steps);
  const names = metricsOf(fixture);
  yield* withMeter(fixture, names, budget, function* (measure) {
    const first = yield* measure(genome);
    yield* measure(other);
    const again = yield* measure(genome);
    const unsteady = names.find((name) => !Object.is(first.metrics[name] + 0, again.metrics[name] + 0));
    if (unsteady)
      throw new Violation(
        sourceOf(fixture, unsteady),
        `gives the same level another ${unsteady} the second time`,
      );
  });
}
