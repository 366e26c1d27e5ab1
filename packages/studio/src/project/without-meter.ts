import type { Config, Registry } from "@evolevel/core/browser";
import { domainOf } from "./project.js";

const TERMS = ["weights", "targets", "penalties", "gates"] as const;

/** Removes a config's outside meter and the fitness terms that need it, since a browser cannot run a program. */
export function withoutMeter(registry: Registry, { meter, meterFolder: _, ...config }: Config): Config {
  if (!meter) return config;
  const { metrics } = registry.encodings.get(config.encoding.name);
  const known = { likeness: "", ...domainOf(registry, config).metrics, ...metrics };
  const terms = TERMS.map((key) => {
    const entries = Object.entries(config.fitness[key] ?? {}).filter(([metric]) =>
      Object.hasOwn(known, metric),
    );
    return [key, Object.fromEntries(entries)];
  });
  return { ...config, fitness: { ...config.fitness, ...Object.fromEntries(terms) } };
}

export function warnOfMeter({ meter }: Config): string[] {
  const warning = `A browser cannot run the meter ${JSON.stringify(meter)}, so its metrics do not count in the studio. A config that you save still has it.`;
  return meter ? [warning] : [];
}
