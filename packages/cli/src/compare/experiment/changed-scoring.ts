import { scoreLevels } from "@evolevel/core";
import { plural } from "../../terminal/format.js";
import { withThreads } from "../../threads.js";
import { type Entry, runPath } from "./entry.js";
import { readRecord, sampleOf } from "./run-record.js";

/** The relative error to allow for adding the same terms in another order. */
const ROUNDING = 1e-9;

/** Rescores one level of each finished run, to detect a meter or a plug-in that has changed since. */
export async function warnOfChangedScoring(path: string, entry: Entry): Promise<string[]> {
  const { name, registry, config } = entry;
  if (!config.meter && !config.plugins?.length) return [];
  const samples = [...new Array(config.runs).keys()].flatMap((run) => {
    const folder = runPath(path, entry, run);
    const record = readRecord(folder);
    return (record && sampleOf(record, folder)) ?? [];
  });
  if (samples.length === 0) return [];

  const requests = samples.map(({ level, metrics }) => ({ level, genomeMetrics: metrics }));
  const scores = await withThreads(1, 1, (executor) => scoreLevels(registry, config, requests, { executor }));
  const changed = samples.filter(({ fitness = 0 }, place) => {
    const score = scores[place];
    return (
      score.status === "fulfilled" &&
      Math.abs(score.value.fitness - fitness) > ROUNDING * Math.max(1, Math.abs(fitness))
    );
  });
  if (changed.length === 0) return [];
  return [
    `The scoring of ${name} has changed since ${plural(changed.length, "run")} of it finished, such as ${changed[0].name}, so the values cannot be compared; begin again with another --out.`,
  ];
}
