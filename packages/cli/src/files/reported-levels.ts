// Looks up the files of a run's `levels` folder in the run's report.
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type Metrics, type Registry, writeLevel } from "@evolevel/core";
import { levelsInPage, type ShownLevel } from "@evolevel/viewer/node";

export const REPORT_FILE = "report.html";

export interface LevelSource {
  readonly file: string;
  readonly registry: Registry;
  readonly domain: string;
}

interface Reported {
  /** Includes the metrics of the genome and of an outside meter, which cannot be measured from the file. */
  readonly metrics: Metrics;
  /** Whether the file now holds another level than the run wrote. */
  readonly isEdited: boolean;
}

export function reportOf(file: string): string {
  return join(dirname(file), "..", REPORT_FILE);
}

/** Normalises line endings, which an editor or git may have changed. */
function plain(text: string): string {
  return text.replaceAll("\r", "").trimEnd();
}

/** Returns a function that finds a level file in its run's report. Each report is read once. */
export function reportedLevels(): (source: LevelSource) => Reported | undefined {
  const reports = new Map<string, readonly ShownLevel[]>();
  return ({ file, registry, domain }) => {
    const path = reportOf(file);
    if (!reports.has(path))
      reports.set(path, levelsInPage(existsSync(path) ? readFileSync(path, "utf8") : ""));
    const shown = reports.get(path)?.find(({ name }) => `${name}.txt` === basename(file));
    if (!shown) return undefined;
    const isSame =
      shown.domain === domain &&
      plain(readFileSync(file, "utf8")) === plain(writeLevel(registry.domains.get(domain), shown.level).text);
    return { metrics: shown.metrics, isEdited: !isSame };
  };
}

/** Returns a function that gives a level's metrics from its run's report, unless the level has been edited. */
export function reportedMetrics(): (source: LevelSource) => Metrics | undefined {
  const lookUp = reportedLevels();
  return (source) => {
    const reported = lookUp(source);
    return reported?.isEdited ? undefined : reported?.metrics;
  };
}
