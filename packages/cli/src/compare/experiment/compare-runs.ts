import { join } from "node:path";
import { InputError, type SeededConfig } from "@evolevel/core";
import { chooseConfig } from "../../choose-config.js";
import { INTERRUPTED } from "../../exit-codes.js";
import { CONFIG_FILE } from "../../files/run-folder.js";
import { abortOnInterrupt } from "../../interrupts.js";
import type { LaunchOptions } from "../../launch/launch.js";
import { forShell, plural } from "../../terminal/format.js";
import { tell, warn } from "../../terminal/output.js";
import { capacityFor } from "./capacity.js";
import { warnOfChangedScoring } from "./changed-scoring.js";
import type { Entry } from "./entry.js";
import { makeRuns } from "./make-runs.js";
import { claimComparison, type Manifest } from "./manifest.js";
import { describePlan, report } from "./report.js";
import { warningsOfPlan, warningsOfRuns } from "./warnings.js";

/** Completes the runs that the folder `out` still lacks, and reports on the whole comparison. */
export async function compareRuns(
  entries: readonly Entry[],
  options: LaunchOptions & { readonly out?: string },
): Promise<void> {
  const signal = abortOnInterrupt();
  const capacity = capacityFor(entries, options.workers);
  const path = claimComparison(options.out, entries);
  tell(`${path}: ${entries.length} entries, ${describePlan(entries)}, ${plural(capacity.workers, "worker")}`);
  const early = warningsOfPlan(entries);
  for (const entry of entries) early.push(...(await warnOfChangedScoring(path, entry)));
  for (const warning of early) warn(warning);

  const records = await makeRuns(path, entries, capacity, { ...options, signal });
  if (records) {
    const late = warningsOfRuns(entries, records);
    for (const warning of late) warn(warning);
    await report(path, entries, records, [...early, ...late], options.json);
  } else {
    tell(`Interrupted; the runs are saved. To go on: evolevel resume ${forShell(path)}`);
    process.exitCode = INTERRUPTED;
  }
}

export async function resumeComparison(
  path: string,
  manifest: Manifest,
  options: LaunchOptions,
): Promise<void> {
  const flag = (["generations", "evaluations", "time", "redis"] as const).find(
    (key) => options[key] !== undefined,
  );
  if (flag)
    throw new InputError(`${path} holds a comparison, which goes on as it began and takes no --${flag}.`);
  const entries: Entry[] = [];
  for (const { name, folder } of manifest.entries) {
    const { registry, config } = await chooseConfig(join(path, folder, CONFIG_FILE), options);
    // If the seed was deleted from the config, `claimComparison` refuses that like any other change.
    entries.push({ name, folder, registry, config: config as SeededConfig });
  }
  await compareRuns(entries, { ...options, out: path });
}
