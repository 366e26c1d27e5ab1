import { join } from "node:path";
import { evolve, type Registry, type RunResult } from "@evolevel/core";
import { RunFolder } from "../files/run-folder.js";
import { formatSeconds, formatValue, plural } from "../terminal/format.js";
import { viewLevel } from "../terminal/level-view.js";
import { print, printable, printJson, tell } from "../terminal/output.js";
import { showProgress } from "../terminal/progress.js";
import { explainEnd, type Launch, outcomeOf } from "./outcome.js";

/** Returns whether any level was delivered. */
export async function runSingle(launch: Launch): Promise<boolean> {
  const { registry, config, path, engine, pictures, every, budget, json } = launch;
  const folder = new RunFolder(path, config, budget);
  let progress = showProgress(config.stop);
  const result = await evolve(registry, config, {
    ...engine,
    checkpoint: folder.checkpoint(every, (from) => {
      if (!from) return;
      tell(`Going on from generation ${from.generation}.`);
      progress = showProgress(config.stop, from);
    }),
    onGeneration(generation) {
      folder.stats.add(generation);
      progress.update(generation);
    },
  }).finally(() => progress.finish());

  const outcome = outcomeOf(result, path, await folder.finish(registry, result, pictures));
  explainEnd(result);
  if (json) printJson(outcome);
  else summarise(registry, result, path);
  return result.levels.length > 0;
}

function summarise(registry: Registry, result: RunResult, folder: string): void {
  const { config, levels, generations, evaluations, seconds, bestFitness } = result;
  if (process.stdout.isTTY && levels.length > 0) {
    const { legend } = registry.domainOf(config.encoding.name);
    print(`\n${viewLevel(levels[0].level, legend, process.stdout.columns || 80)}\n`);
  }
  print(`Best fitness ${formatValue(bestFitness)} after ${plural(generations, "generation")}.`);
  print(`Measured ${plural(evaluations, "level")} in ${formatSeconds(seconds)}.`);
  print(`Wrote ${plural(levels.length, "level")} to ${printable(folder)}`);
  print(`Open ${printable(join(folder, "report.html"))} to see them.`);
}
