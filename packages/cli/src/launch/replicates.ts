import { existsSync } from "node:fs";
import { join } from "node:path";
import { replicate, resolveConfig, type Summary } from "@evolevel/core";
import { hasBudget } from "../config-options.js";
import { readConfigFile } from "../files/config-file.js";
import { formatCsv } from "../files/csv.js";
import { lockFolder } from "../files/folder-lock.js";
import { replaceFile } from "../files/replace-file.js";
import { CONFIG_FILE, numbered, RunFolder, writeConfig } from "../files/run-folder.js";
import { formatColumns, formatSeconds, formatValue, plural } from "../terminal/format.js";
import { print, printable, printJson, tell } from "../terminal/output.js";
import { explainEnd, type Launch, type Outcome, outcomeOf } from "./outcome.js";

const COLUMNS = ["seed", "generations", "evaluations", "bestFitness"] as const;

/** Each replicate has a run folder of its own. Returns whether any level was delivered. */
export async function runReplicates(launch: Launch): Promise<boolean> {
  const { registry, config, path, engine, pictures, every, budget, json } = launch;
  const byRun: Outcome[] = [];
  const { summary, seconds } = await replicate(registry, config, {
    ...engine,
    watch(run, own) {
      const ownPath = join(path, `run-${numbered(run, config.runs)}`);
      const unlock = lockFolder(ownPath);
      // A replicate that ran out of time has stored its last generation. It goes further only with a new budget.
      const stored = join(ownPath, CONFIG_FILE);
      const isRecorded = own.stop.seconds !== undefined && !hasBudget(budget) && existsSync(stored);
      const stop = isRecorded ? resolveConfig(registry, readConfigFile(stored)).stop : own.stop;
      const folder = new RunFolder(ownPath, { ...own, stop }, budget);
      return {
        stop,
        checkpoint: folder.checkpoint(every, () => run === 0 && writeConfig(path, config)),
        onGeneration: (generation) => folder.stats.add(generation),
        async onEnd(result) {
          byRun[run] = outcomeOf(result, folder.path, await folder.finish(registry, result, pictures));
          tell(
            `run ${run + 1}/${config.runs}  best ${formatValue(result.bestFitness)}  ${formatSeconds(result.seconds)}`,
          );
          explainEnd(result);
          unlock();
        },
      };
    },
  });

  const runs = byRun.filter(Boolean);
  const rows = [COLUMNS, ...runs.map((run) => COLUMNS.map((column) => run[column]))];
  replaceFile(join(path, "summary.csv"), formatCsv(rows));
  const best = runs.reduce((highest, run) => (run.bestFitness > highest.bestFitness ? run : highest));
  const evaluations = runs.reduce((sum, run) => sum + run.evaluations, 0);
  if (json) printJson({ ...best, evaluations, seconds, folder: path, summary, runs });
  else {
    print(`Best fitness over ${plural(runs.length, "run")}:\n${formatSummary(summary)}`);
    print(`Measured ${plural(evaluations, "level")} in ${formatSeconds(seconds)}.`);
    print(`The best run is in ${printable(best.folder)}`);
  }
  return runs.some(({ levels }) => levels.length > 0);
}

function formatSummary({ worst, lowerQuartile, median, upperQuartile, best }: Summary): string {
  const values = [worst, lowerQuartile, median, upperQuartile, best].map(formatValue);
  return formatColumns([["worst", "lower quartile", "median", "upper quartile", "best"], values], "  ");
}
