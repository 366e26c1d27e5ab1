import type { Config } from "../contract/config.js";
import type { Catalogue } from "../setup/registry/catalogue.js";
import type { Registry } from "../setup/registry/registry.js";
import { CROSSING, DECODING, FIRST_OPERATOR, MEASURING, SCORING, SELECTING } from "./heartbeat.js";

export interface Stage {
  /** As in `mutation "flip"`. */
  readonly part: string;
  readonly plugin?: string;
}

/** Who is at work in a stage of a pulse. */
export function describeStage(registry: Registry, config: Config, stage: number): Stage {
  const of = (kind: string, catalogue: Catalogue<unknown>, name: string): Stage => ({
    part: `${kind} "${name}"`,
    plugin: catalogue.ownerOf(name),
  });
  const { encoding, initialisers, mutations, fitness } = config;
  const operators = registry.operatorsOf(encoding.name);
  if (stage === SELECTING) return of("selection", registry.selections, config.selection.name);
  if (stage === CROSSING) return of("crossover", operators.crossovers, config.crossover.name);
  if (stage === DECODING) return of("encoding", registry.encodings, encoding.name);
  if (stage === MEASURING)
    return of("meter of", registry.domains, registry.encodings.get(encoding.name).domain);
  if (stage === SCORING)
    return fitness.name
      ? of("fitness function", registry.fitnessFunctions, fitness.name)
      : { part: "fitness" };
  if (stage < FIRST_OPERATOR) return { part: "engine" };
  const place = stage - FIRST_OPERATOR;
  return place < initialisers.length
    ? of("initialiser", operators.initialisers, initialisers[place].name)
    : of("mutation", operators.mutations, mutations[place - initialisers.length].name);
}
