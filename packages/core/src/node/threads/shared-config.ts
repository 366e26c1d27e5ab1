import { createHash } from "node:crypto";
import { deserialize, serialize } from "node:v8";
import { InputError, type SelectionChoice } from "@evolevel/contract";
import type { Parts } from "../../setup/parts/parts.js";
import type { Origin, Registry } from "../../setup/registry/registry.js";

/** A config and the user's levels in shared memory, so that a task carries only a reference to them. */
export interface SharedConfig {
  /** Equal for runs that differ only in their seed, so a worker keeps its operators between them. */
  readonly id: string;
  readonly bytes: Uint8Array;
  /** The plug-ins whose parts the config names. A worker loads no others. */
  readonly origins: readonly Origin[];
}

/** Returns the modules from which a worker can load the named plug-ins. */
export function originsOf({ origins, plugins }: Registry, names: readonly string[]): Origin[] {
  if (origins.length > 0 || plugins.length === 0)
    return origins.filter(({ plugin }) => names.includes(plugin));
  throw new InputError(
    "Threads cannot share the plug-in objects of registryOf; use loadPlugins, or run inline.",
  );
}

function pluginsUsedBy({ registry, config }: Parts): string[] {
  const { encoding, algorithm, selection, crossover, fitness } = config;
  const { initialisers, crossovers, mutations } = registry.operatorsOf(encoding.name);
  const ownersOf = ({ name, of = [] }: SelectionChoice): string[] => [
    registry.selections.ownerOf(name),
    ...of.flatMap(ownersOf),
  ];
  return [
    registry.domains.ownerOf(registry.encodings.get(encoding.name).domain),
    registry.encodings.ownerOf(encoding.name),
    registry.algorithms.ownerOf(algorithm.name),
    ...ownersOf(selection),
    ...config.initialisers.map(({ name }) => initialisers.ownerOf(name)),
    crossovers.ownerOf(crossover.name),
    ...config.mutations.map(({ name }) => mutations.ownerOf(name)),
    ...(fitness.name ? [registry.fitnessFunctions.ownerOf(fitness.name)] : []),
  ];
}

export function shareConfig(parts: Parts): SharedConfig {
  const { seed: _, ...config } = parts.config;
  const origins = originsOf(parts.registry, pluginsUsedBy(parts));
  const serialized = serialize({ config, userLevels: parts.userLevels });
  const bytes = new Uint8Array(new SharedArrayBuffer(serialized.length));
  bytes.set(serialized);
  const id = createHash("sha1").update(serialized).update(JSON.stringify(origins)).digest("hex");
  return { id, bytes, origins };
}

export function readSharedConfig({ bytes }: SharedConfig): Pick<Parts, "config" | "userLevels"> {
  return deserialize(bytes.slice());
}
