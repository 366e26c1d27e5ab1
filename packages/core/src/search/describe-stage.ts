import type { Config } from "@evolevel/contract";
import type { Catalogue } from "../setup/registry/catalogue.js";
import type { Registry } from "../setup/registry/registry.js";
import * as Stages from "./heartbeat.js";

export interface Stage {
  /** As in `mutation "flip"`. */
  readonly part: string;
  readonly plugin?: string;
}

export function stageOf(kind: string, catalogue: Catalogue<unknown>, name: string): Stage {
  return { part: `${kind} "${name}"`, plugin: catalogue.ownerOf(name) };
}

/** Names the part that runs in a given heartbeat stage. */
export function describeStage(registry: Registry, config: Config, stage: number): Stage {
  const { encoding, initialisers, mutations, fitness } = config;
  const { domain } = registry.encodings.get(encoding.name);
  const operators = registry.operatorsOf(encoding.name);
  switch (stage) {
    case Stages.IN_ALGORITHM:
      return stageOf("algorithm", registry.algorithms, config.algorithm.name);
    case Stages.SELECTING:
      return stageOf("selection", registry.selections, config.selection.name);
    case Stages.CROSSING:
      return stageOf("crossover", operators.crossovers, config.crossover.name);
    case Stages.DECODING:
      return stageOf("encoding", registry.encodings, encoding.name);
    case Stages.REPAIRING_SEAMS:
      return stageOf("seam repair of", registry.domains, domain);
    case Stages.MEASURING:
      return stageOf("meter of", registry.domains, domain);
    case Stages.ASKING_PROGRAM:
      return { part: `meter ${JSON.stringify(config.meter)}` };
    case Stages.WRITING:
      return stageOf("format of", registry.domains, domain);
    case Stages.SCORING:
      return fitness.name
        ? stageOf("fitness function", registry.fitnessFunctions, fitness.name)
        : { part: "fitness" };
  }
  const place = stage - Stages.FIRST_OPERATOR;
  if (place < 0) return { part: "engine" };
  return place < initialisers.length
    ? stageOf("initialiser", operators.initialisers, initialisers[place].name)
    : stageOf("mutation", operators.mutations, mutations[place - initialisers.length].name);
}
