import type { Component, Parameter, Registry } from "@evolevel/core";

export interface Entry {
  readonly name: string;
  readonly description: string;
  readonly parameters?: Readonly<Record<string, Parameter>>;
}

/** Everything that a config can name, as plain data. */
export type Inventory = ReturnType<typeof takeInventory>;

function entryOf([name, { description, parameters }]: [string, Component]): Entry {
  return { name, description, parameters };
}

function metricEntries(metrics: Readonly<Record<string, string>> = {}): Entry[] {
  return Object.entries(metrics).map(([name, description]) => ({ name, description }));
}

/** The domains' own formats, and the formats that plug-ins add. */
function formatEntries({ domains, formats }: Registry): Entry[] {
  const own = [...domains].flatMap(([domain, { formats: named = {} }]) =>
    Object.keys(named).map((name) => ({ name, description: `for ${domain} levels` })),
  );
  const added = Array.from(formats, ([name, { description, domain }]) => ({
    name,
    description: `${description}, for ${domain ?? "all"} levels`,
  }));
  return [...own.filter(({ name }) => !formats.names.includes(name)), ...added];
}

export function takeInventory(registry: Registry) {
  return {
    presets: Array.from(registry.presets, entryOf),
    encodings: Array.from(registry.encodings, ([name, encoding]) => {
      const { initialisers, crossovers, mutations } = registry.operatorsOf(name);
      return {
        ...entryOf([name, encoding]),
        domain: encoding.domain,
        initialisers: Array.from(initialisers, entryOf),
        crossovers: Array.from(crossovers, entryOf),
        mutations: Array.from(mutations, entryOf),
        metrics: metricEntries(encoding.metrics),
      };
    }),
    algorithms: Array.from(registry.algorithms, entryOf),
    selections: Array.from(registry.selections, entryOf),
    fitnessFunctions: Array.from(registry.fitnessFunctions, entryOf),
    formats: formatEntries(registry),
    domains: Array.from(registry.domains, (entry) => ({
      ...entryOf(entry),
      metrics: metricEntries(entry[1].metrics),
      legend: entry[1].legend,
    })),
  };
}
