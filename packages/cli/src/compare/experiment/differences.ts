import type { Entry } from "./entry.js";

/** Config keys that affect only the search or the delivery. Any other key may change a level's score. */
const SEARCH_KEYS = new Set([
  ...["version", "plugins", "seed", "runs", "stop", "hangSeconds", "levels", "delivery", "start"],
  ...["population", "islands", "migration", "algorithm", "selection"],
  ...["encoding", "initialisers", "crossover", "mutations"],
]);

/** JSON with sorted keys, so that equal values give equal text. */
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

/** The settings that may affect a score. Names come with their plug-in's version, since plug-ins may share a name. */
function scoringOf({ registry, config: { fitness, game, ...config } }: Entry): object {
  const { domains, encodings, fitnessFunctions, versions } = registry;
  const { domain } = encodings.get(config.encoding.name);
  const { parameters = {} } = domains.get(domain);
  const defaultGame = Object.entries(parameters).map(([key, one]) => [key, one.default]);
  const name = fitness.name && [fitness.name, versions[fitnessFunctions.ownerOf(fitness.name)]];
  return {
    domain: [domain, versions[domains.ownerOf(domain)]],
    ...config,
    ...under("fitness", { ...fitness, name }),
    ...under("game", { ...Object.fromEntries(defaultGame), ...game }),
  };
}

/** The keys that could make two entries give the same level different scores. */
export function scoringDifferences(one: Entry, other: Entry): string[] {
  const keys = differingKeys(scoringOf(one), scoringOf(other)).filter((key) => !SEARCH_KEYS.has(key));
  // If the games differ, so does everything else, and listing it would not help.
  return keys.includes("domain") ? ["domain"] : keys;
}
