import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Metrics } from "@evolevel/core";
import { metricsInPage } from "@evolevel/viewer";
import { REPORT_FILE } from "./run-folder.js";

/** Returns a function that gives a level's metrics from its run's report, where those of its genome outlive the run. */
export function reportedMetrics(): (file: string) => Metrics | undefined {
  const reports = new Map<string, ReadonlyMap<string, Metrics>>();
  return (file) => {
    const path = join(dirname(file), "..", REPORT_FILE);
    if (!reports.has(path))
      reports.set(path, metricsInPage(existsSync(path) ? readFileSync(path, "utf8") : ""));
    return reports.get(path)?.get(basename(file, ".txt"));
  };
}
