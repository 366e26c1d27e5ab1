import { parseSize, settingsOf } from "@evolevel/contract/helpers";
import type { Codec, Config, Domain, Level, Registry } from "@evolevel/core/browser";
import type { Subject } from "@evolevel/viewer/parts";

/** All of a designer's work. It is immutable: an edit makes a new project, and undo returns to an older one. */
export interface Project {
  readonly name: string;
  /** Validated, with the level's size. It has no `keep` or `redo`, since the level and the locks replace them. */
  readonly config: Config;
  /** The level has no `game` of its own; the config's applies. */
  readonly level: Level;
  /** One byte per tile: 1 where every suggestion must keep the level's tile. */
  readonly locks: Uint8Array;
  /** The genomes of the picked suggestions, from which the next suggestions are bred. */
  readonly parents: readonly Uint8Array[];
}

export function domainNameOf(registry: Registry, { encoding }: Config): string {
  return registry.encodings.get(encoding.name).domain;
}

/** The registry that reads a config's levels. */
export function boundTo(registry: Registry, config: Config): Registry {
  return registry.forGame(domainNameOf(registry, config), config.game);
}

export function domainOf(registry: Registry, config: Config): Domain {
  return boundTo(registry, config).domainOf(config.encoding.name);
}

export function codecOf(registry: Registry, config: Config): Codec {
  const { encoding, game } = config;
  const part = registry.encodings.get(encoding.name);
  return part.create(settingsOf(part, encoding), { ...parseSize(config.size), game });
}

/** A project's level as it is drawn and played. */
export function subjectOf(registry: Registry, { config, level }: Project): Subject {
  const { legend, art } = domainOf(registry, config);
  return {
    level: { ...level, game: config.game },
    domain: domainNameOf(registry, config),
    legend,
    art: typeof art === "object" ? art : undefined,
  };
}

/** The tiles that may be painted. The first is what erasing leaves. */
export function paletteOf(registry: Registry, config: Config): readonly number[] {
  return registry.encodings.get(config.encoding.name).tiles ?? [...domainOf(registry, config).legend.keys()];
}
