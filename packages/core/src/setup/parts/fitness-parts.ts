import type { AnyScorer, Config, Kept, Level, LevelSpec, Meter, Metrics } from "@evolevel/contract";
import { InputError } from "@evolevel/contract";
import { messageOf, suggest } from "@evolevel/contract/helpers";
import type { Registry } from "../registry/registry.js";
import { createComponent } from "./create-component.js";
import { combineTerms, type Fitness } from "./fitness-terms.js";
import { createLikeness } from "./likeness.js";

/** The name under which an algorithm may ask for the fitness as a metric. */
export const FITNESS = "fitness";

/** A program that measures levels. */
export interface OutsideMeter {
  readonly command: string;
  readonly folder?: string;
  readonly hangSeconds: number;
  /** The symbol of each tile. */
  readonly symbols: readonly string[];
  /** The metrics that the program must return, and the metrics that the engine measures itself. */
  readonly needed: readonly string[];
  readonly builtIn: readonly string[];
}

/** The components that turn a level into a fitness, and the `metrics` object that they reuse. */
export interface FitnessParts {
  /** Returns the domain's meter, which is created on first use. The main thread of a run never needs it. */
  openMeter(): Meter;
  readonly outside?: OutsideMeter;
  readonly likenessOf?: (level: Level) => number;
  readonly scorer: Fitness;
  readonly wanted: readonly string[];
  readonly metrics: Metrics;
  /** Whether any of the components needs closing. */
  holdsAnything(): boolean;
  /** Closes the meter and the fitness function, only once. Rejects if either fails to close. */
  close(): Promise<void>;
}

export type FitnessPartsConfig = Pick<Config, "encoding" | "campaign" | "fitness" | "meter" | "meterFolder"> &
  Partial<Pick<Config, "hangSeconds">>;

export interface FitnessPartsOptions {
  /** Metrics to measure besides those of the fitness. "everything" measures all metrics, and counts kept tiles too. */
  readonly also?: readonly string[] | "everything";
  /** The metrics that are the archive's axes. */
  readonly axes?: readonly string[];
  readonly kept?: Kept;
  readonly examples?: readonly Level[];
}

/** Closes parts and ignores any error. Such an error does not harm a run, so only `check` reports it. */
export function release(holder: Pick<FitnessParts, "close">): Promise<void> {
  return holder.close().catch(() => {});
}

function unknownMetric(
  { weights, targets, penalties, gates }: Config["fitness"],
  domain: string,
  metric: string,
  known: readonly string[],
  isForAlgorithm: boolean,
): InputError {
  const terms = Object.entries({ weights, targets, penalties, gates });
  const [term] = terms.find(([, entries = {}]) => Object.hasOwn(entries, metric)) ?? [];
  const key = term ? `fitness.${term}.${metric}` : isForAlgorithm ? "algorithm" : "fitness";
  return new InputError(`There is no ${domain} metric ${JSON.stringify(metric)}; ${suggest(metric, known)}`, {
    key,
  });
}

/** Throws an InputError for an unknown metric. With an outside meter, unknown metrics are left to that meter. */
export function createFitnessParts(
  registry: Registry,
  config: FitnessPartsConfig,
  spec: LevelSpec,
  { also = [], axes = [], kept, examples }: FitnessPartsOptions = {},
): FitnessParts {
  const { fitness, campaign, meter: command, meterFolder: folder, hangSeconds = Infinity } = config;
  const encoding = registry.encodings.get(config.encoding.name);
  const domain = registry.domains.get(encoding.domain);
  const own: AnyScorer | undefined = fitness.name
    ? createComponent(registry.fitnessFunctions.get(fitness.name), fitness, { ...spec, axes, campaign }, kept)
    : undefined;
  const scorer = combineTerms(fitness, own);
  let meter: Meter | undefined;
  let closed: Promise<unknown> | undefined;
  async function close(): Promise<void> {
    closed ??= Promise.all([meter, own].map(async (part) => part?.close?.()));
    await closed;
  }

  const builtIn = Object.keys({ ...domain.metrics, ...encoding.metrics, ...(examples && { likeness: "" }) });
  const extra =
    also === "everything" ? builtIn : also.filter((one) => one !== FITNESS || builtIn.includes(one));
  const wanted = [...scorer.metrics, ...extra];
  const { weights, targets, penalties, gates } = fitness;
  const named = new Set([...Object.keys({ ...weights, ...targets, ...penalties, ...gates }), ...wanted]);
  const needed = [...named].filter((metric) => !builtIn.includes(metric));
  if (needed.length > 0 && !command) {
    void release({ close });
    throw unknownMetric(fitness, encoding.domain, needed[0], builtIn, extra.includes(needed[0]));
  }

  function makeMeter(): Meter {
    const ofDomain = new Set(wanted.filter((metric) => metric in domain.metrics));
    try {
      return domain.createMeter(spec, ofDomain, also === "everything" ? undefined : kept);
    } catch (cause) {
      throw new Error(`Setting up the meter of "${encoding.domain}" failed: ${messageOf(cause)}`, { cause });
    }
  }
  const symbols = domain.legend.map(({ symbol }) => symbol);
  return {
    openMeter: () => (meter ??= makeMeter()),
    outside: command ? { command, folder, hangSeconds, symbols, needed, builtIn } : undefined,
    likenessOf: examples && createLikeness(examples, spec, domain.legend),
    scorer,
    wanted,
    // Spreading leaves an object that V8 reads by offset, not by hashing.
    metrics: { ...Object.fromEntries([...builtIn, ...needed].map((metric) => [metric, Number.NaN])) },
    holdsAnything: () => Boolean(command || meter?.close || own?.close),
    close,
  };
}
