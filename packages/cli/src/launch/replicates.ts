import { join } from "node:path";
import { replicate, type Summary } from "@evolevel/core";
import { replaceFile } from "../files/replace-file.js";
import { numbered, RunFolder, writeConfig } from "../files/run-folder.js";
import { formatColumns, formatSeconds, formatValue, plural } from "../terminal/format.js";
import { print, printable, printJson, tell } from "../terminal/output.js";
import { explainEnd, type Launch, type Outcome, outcomeOf } from "./outcome.js";

const COLUMNS = ["seed", "generations", "evaluations", "bestFitness"] as const;

/** Each replicate has a run folder of its own. Returns whether any level was delivered. */
export async function runReplicates({
  registry,
  config,
  path,
  engine,
  every,
  json,
}: Launch): Promise<boolean> {
  const byRun: Outcome[] = [];
  const { summary, seconds } = await replicate(registry, config, {
    ...engine,
    watch(run, own) {
      const folder = new RunFolder(join(path, `run-${numbered(run, config.runs)}`), own);
      return {
        checkpoint: folder.checkpoint(every, () => run === 0 && writeConfig(path, config)),
        onGeneration: (generation) => folder.stats.add(generation),
        onEnd(result) {
          byRun[run] = outcomeOf(result, folder.path, folder.finish(registry, result));
          tell(
            `run ${run + 1}/${config.runs}  best ${formatValue(result.bestFitness)}  ${formatSeconds(result.seconds)}`,
          );
          explainEnd(result);
        },
      };
    },
  });

  const runs = byRun.filter(Boolean);
  const rows = [COLUMNS, ...runs.map((run) => COLUMNS.map((column) => run[column]))];
  replaceFile(join(path, "summary.csv"), rows.map((row) => `${row.join(",")}\n`).join(""));
  const best = runs.reduce((leader, run) => (run.bestFitness > leader.bestFitness ? run : leader));
  const evaluations = runs.reduce((sum, run) => sum + run.evaluations, 0);
  if (json) printJson({ ...best, evaluations, seconds, seed: config.seed, folder: path, summary, runs });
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
