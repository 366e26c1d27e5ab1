// comparison.json, which says which comparison a folder holds.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { formatConfig, InputError, parseConfig, resolveConfig } from "@evolevel/core";
import { claimFolder } from "../../files/claim-folder.js";
import { lockFolder } from "../../files/folder-lock.js";
import { CONFIG_FILE, writeConfig } from "../../files/run-folder.js";
import { warn } from "../../terminal/output.js";
import { differingKeys } from "./differences.js";
import type { Entry } from "./entry.js";
import { readStored, store } from "./stored.js";

const MANIFEST_FILE = "comparison.json";

/** Clears the config keys that hold paths, which change when a folder is moved. */
const WITHOUT_PATHS = { plugins: undefined, meterFolder: undefined };

interface StoredEntry extends Pick<Entry, "name" | "folder"> {
  /** As TOML, which can hold `inf`. */
  readonly config: string;
  /** The versions of the engine and the plug-ins when the comparison began. */
  readonly versions: Readonly<Record<string, string>>;
}

export interface Manifest {
  readonly seed: number;
  readonly entries: readonly StoredEntry[];
}

function isEntry(entry?: Partial<StoredEntry>): boolean {
  const { name, folder = "", config, versions } = entry ?? {};
  return typeof name === "string" && typeof config === "string" && /^\d+-[^/\\]*$/.test(folder) && !!versions;
}

/** Undefined unless the folder holds a comparison of runs. */
export function readManifest(path: string): Manifest | undefined {
  return readStored<Manifest>(
    join(path, MANIFEST_FILE),
    ({ entries }) => Array.isArray(entries) && entries.length > 1 && entries.every(isEntry),
  );
}

/** The keys in which an entry differs from the stored config. Resolving that config adds any newer defaults. */
function changesOf(stored: StoredEntry, { registry, config }: Entry): string[] {
  const [before, now] = [stored.versions, registry.versions].map((versions) => Object.keys(versions));
  if (before.some((name) => !now.includes(name))) return ["plugins"];
  try {
    return differingKeys(resolveConfig(registry, parseConfig(stored.config)), {
      ...config,
      ...WITHOUT_PATHS,
    });
  } catch (error) {
    if (error instanceof InputError) return [error.key ?? "config"];
    throw error;
  }
}

function checkSame(path: string, manifest: Manifest, entries: readonly Entry[]): void {
  const refusal = (reason: string): InputError =>
    new InputError(
      `${path} holds another comparison, ${reason}; undo the change, or give --out a new folder.`,
    );
  const [before, now] = [manifest.entries, entries].map((list) => list.map(({ name }) => name).join(", "));
  if (before !== now) throw refusal(`of ${before}`);
  const changedPlugins = new Set<string>();
  for (const [place, stored] of manifest.entries.entries()) {
    const changes = changesOf(stored, entries[place]);
    if (changes.length > 0) throw refusal(`in which ${stored.name} differs in ${changes.join(", ")}`);
    for (const [name, version] of Object.entries(stored.versions))
      if (version !== entries[place].registry.versions[name]) changedPlugins.add(name);
  }
  for (const name of changedPlugins)
    warn(
      `${name} has changed since the comparison began, and the runs that are finished are not made again.`,
    );
}

/** Locks a new folder, or a folder that holds the same comparison, and returns its path. */
export function claimComparison(wanted: string | undefined, entries: readonly Entry[]): string {
  const { seed } = entries[0].config;
  const manifest = wanted === undefined ? undefined : readManifest(wanted);
  const path = wanted !== undefined && manifest ? wanted : claimFolder(wanted, "compare", seed);
  if (manifest) {
    lockFolder(path);
    checkSame(path, manifest, entries);
  } else {
    const stored = entries.map(({ name, folder, config, registry }) => ({
      name,
      folder,
      config: formatConfig({ ...config, ...WITHOUT_PATHS }),
      versions: registry.versions,
    }));
    store(join(path, MANIFEST_FILE), { seed, entries: stored } satisfies Manifest);
  }
  for (const { folder, config } of entries)
    if (!existsSync(join(path, folder, CONFIG_FILE))) writeConfig(join(path, folder), config);
  return path;
}
