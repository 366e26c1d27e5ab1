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
  /** The metrics that it must give, and those that the engine has without it. */
  readonly needed: readonly string[];
  readonly builtIn: readonly string[];
}

/** The components that lead from a level to its fitness, and the metrics that they reuse. */
export interface FitnessParts {
  /** Makes the domain's meter when it is first needed. The main thread of a run never needs it. */
  openMeter(): Meter;
  readonly outside?: OutsideMeter;
  readonly likenessOf?: (level: Level) => number;
  readonly scorer: Fitness;
  readonly wanted: readonly string[];
  readonly metrics: Metrics;
  /** Whether anything that it has made needs closing. */
  holdsAnything(): boolean;
  /** Has the plug-ins release what they hold, once. It rejects if one of them fails to. */
  close(): Promise<void>;
}

export type FitnessPartsConfig = Pick<Config, "encoding" | "campaign" | "fitness" | "meter" | "meterFolder"> &
  Partial<Pick<Config, "hangSeconds">>;

export interface FitnessPartsOptions {
  /** Metrics to measure besides the fitness's. "everything" is all, on the whole level, kept tiles included. */
  readonly also?: readonly string[] | "everything";
  /** Those of a map. */
  readonly axes?: readonly string[];
  readonly kept?: Kept;
  readonly examples?: readonly Level[];
}

/** A failure to release costs a run nothing, so only `check` reports it. */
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

/** Throws an InputError for a metric that nothing measures. With an outside meter, any name may be one of its. */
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
