// Converts between a population and the individuals that library users see.

import { InputError, type Level, type Metrics } from "@evolevel/contract";
import { UNSCORED } from "../common/scores.js";
import { decoderOf } from "../search/decoder.js";
import { describeStage } from "../search/describe-stage.js";
import { Heartbeat } from "../search/heartbeat.js";
import { viewGenome } from "../search/population-buffer.js";
import { encodeLevel } from "../setup/parts/encode-level.js";
import type { Parts } from "../setup/parts/parts.js";
import { naming } from "./faults.js";
import type { RunState } from "./run-state.js";

/** A copy of an individual. Later generations do not change it. */
export interface Individual {
  readonly genome: Uint8Array;
  /** Decoded when it is first read. */
  readonly level: Level;
  readonly fitness: number;
  /** 0 for a feasible level. */
  readonly infeasibility: number;
  /** Only the metrics that the algorithm stores. `measureLevel` returns all metrics. */
  readonly metrics: Metrics;
  readonly island: number;
}

/** A genome, a level, or anything that has a genome, such as an individual of another run. */
export type Newcomer = Uint8Array | Level | { readonly genome: Uint8Array };

/** Returns a function that decodes on this thread, into a level that its next call overwrites. */
export function createDecoder({ registry, config, evaluatorParts }: Parts): (genome: Uint8Array) => Level {
  const heartbeat = new Heartbeat();
  const decode = decoderOf({ ...evaluatorParts, measuresGenome: false }, heartbeat);
  return (genome) =>
    naming(
      () => describeStage(registry, config, heartbeat.stage),
      () => decode(genome),
    );
}

/** The individuals that have a fitness, in the order of their slots. */
export function readIndividuals({ parts, population }: RunState): Individual[] {
  const decode = createDecoder(parts);
  const names = parts.strategy.metrics ?? [];
  return population.islands.flatMap(({ number, parents }) =>
    [...parents.fitness.keys()]
      .filter((slot) => parents.fitness[slot] !== UNSCORED)
      .map((slot) => {
        const genome = viewGenome(parents, slot).slice();
        let level: Level | undefined;
        return {
          genome,
          get level(): Level {
            level ??= structuredClone(decode(genome));
            return level;
          },
          fitness: parents.fitness[slot],
          infeasibility: parents.infeasibility[slot],
          metrics: Object.fromEntries(names.map((name, column) => [name, parents.metrics[column][slot]])),
          island: number,
        };
      }),
  );
}

/** Throws an InputError if a newcomer does not fit the run, or if there are more newcomers than the population. */
export function genomesOf(parts: Parts, newcomers: readonly Newcomer[]): Uint8Array[] {
  const { registry, config, evaluatorParts } = parts;
  const { codec } = evaluatorParts;
  if (newcomers.length > config.population)
    throw new InputError(`${newcomers.length} individuals do not fit a population of ${config.population}.`);
  return newcomers.map((given, place) => {
    const newcomer = "genome" in given ? given.genome : given;
    if ("tiles" in newcomer) return encodeLevel(registry, config, codec, newcomer, `insert.${place}`);
    if (newcomer.length === codec.genomeBytes) return Uint8Array.from(newcomer);
    throw new InputError(
      `A genome to insert has ${newcomer.length} bytes, but this run's have ${codec.genomeBytes}.`,
    );
  });
}
