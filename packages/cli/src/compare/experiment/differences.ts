import type { Entry } from "./entry.js";

/** These shape only the search or the delivery. Any other key of a config may change what a level scores. */
const SEARCH_KEYS = new Set([
  ...["version", "plugins", "seed", "runs", "stop", "hangSeconds", "levels", "delivery", "start"],
  ...["population", "islands", "migration", "algorithm", "selection"],
  ...["encoding", "initialisers", "crossover", "mutations"],
]);

/** JSON in which the order of keys does not count. */
function canonical(value: unknown): string {
  return JSON.stringify(value, (_key, part) =>
    part && typeof part === "object" && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part,
  );
}

export function differingKeys(one: object, other: object): string[] {
  const [ours, theirs] = [one, other].map((table) => new Map(Object.entries(table)));
  return [...new Set([...ours.keys(), ...theirs.keys()])].filter(
    (key) => canonical(ours.get(key)) !== canonical(theirs.get(key)),
  );
}

function under(name: string, table: object): object {
  return Object.fromEntries(Object.entries(table).map(([key, value]) => [`${name}.${key}`, value]));
}

/** Two plug-ins may bring different things under one name, so a name goes with its plug-in's version. */
function scoringOf({ registry, config: { fitness, game, ...config } }: Entry): object {
  const { domains, encodings, fitnessFunctions, versions } = registry;
  const { domain } = encodings.get(config.encoding.name);
  const usualGame = Object.entries(domains.get(domain).parameters ?? {}).map(([key, one]) => [
    key,
    one.default,
  ]);
  const name = fitness.name && [fitness.name, versions[fitnessFunctions.ownerOf(fitness.name)]];
  return {
    domain: [domain, versions[domains.ownerOf(domain)]],
    ...config,
    ...under("fitness", { ...fitness, name }),
    ...under("game", { ...Object.fromEntries(usualGame), ...game }),
  };
}

/** The keys that could make two entries give the same level different scores. */
export function scoringDifferences(one: Entry, other: Entry): string[] {
  const keys = differingKeys(scoringOf(one), scoringOf(other)).filter((key) => !SEARCH_KEYS.has(key));
  // Between two games, all else differs too.
  return keys.includes("domain") ? ["domain"] : keys;
}
