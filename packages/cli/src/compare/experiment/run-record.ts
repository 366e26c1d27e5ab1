// result.json, the last file that a run of a comparison writes. A run that has this file is not repeated.
import { join } from "node:path";
import type { Registry, RunResult } from "@evolevel/core";
import { type PackedLevel, packLevel, type ShownLevel, unpackLevel } from "@evolevel/viewer/node";
import { readStored, store } from "./stored.js";

const RECORD_FILE = "result.json";

export interface RunRecord
  extends Pick<RunResult, "generations" | "evaluations" | "bestFitness" | "stoppedBy" | "warnings"> {
  /** How many levels were delivered, and how many of them were beaten if the domain has a referee. */
  readonly levels: number;
  readonly beaten?: number;
  /** The metrics on the axes of the run's MAP-Elites archive. */
  readonly axes?: readonly string[];
  /** The first level that the run delivered. */
  readonly sample?: Omit<ShownLevel, "name" | "level"> & { readonly level: PackedLevel };
}

/** By entry, and then by seed. */
export type Records = readonly (readonly RunRecord[])[];

export function writeRecord(folder: string, registry: Registry, result: RunResult): RunRecord {
  const { config, generations, evaluations, bestFitness, stoppedBy, warnings, levels, map } = result;
  const { domain } = registry.encodings.get(config.encoding.name);
  const { legend, referee } = registry.domains.get(domain);
  const [sample] = levels.slice(0, 1).map(({ genome: _genome, text: _text, level, ...shown }) => ({
    ...shown,
    domain,
    legend,
    level: packLevel(level),
  }));
  const record: RunRecord = {
    generations,
    evaluations,
    bestFitness,
    stoppedBy,
    warnings,
    levels: levels.length,
    beaten: referee && levels.filter(({ attempt }) => attempt?.verdict === "beaten").length,
    axes: map && (map.axes ?? [map.x, map.y]).map(({ metric }) => metric),
    sample,
  };
  store(join(folder, RECORD_FILE), record);
  return record;
}

export function readRecord(folder: string): RunRecord | undefined {
  return readStored<RunRecord>(
    join(folder, RECORD_FILE),
    ({ generations, evaluations, bestFitness, warnings }) =>
      [generations, evaluations, bestFitness].every(Number.isFinite) && Array.isArray(warnings),
  );
}

export function sampleOf({ sample }: RunRecord, name: string): ShownLevel | undefined {
  return sample && { ...sample, name, level: unpackLevel(sample.level) };
}
