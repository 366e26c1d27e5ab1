import { UNSCORED } from "../common/scores.js";
import type { GenerationReport } from "./progress.js";

/** One generation of all islands, as if they were one population. */
export function mergeReports(reports: readonly GenerationReport[]): GenerationReport {
  if (reports.length === 1) return reports[0];
  const alive = reports.filter(({ scored }) => scored > 0);
  const sum = (of: (report: GenerationReport) => number, among = reports): number =>
    among.reduce((total, report) => total + of(report), 0);
  const [leader = reports[0]] = alive.toSorted(
    (one, other) => one.bestInfeasibility - other.bestInfeasibility || other.best - one.best,
  );
  const scored = sum((report) => report.scored);
  return {
    ...leader,
    mean: scored > 0 ? sum((report) => report.mean * report.scored, alive) / scored : UNSCORED,
    worst: alive.reduce((worst, report) => Math.min(worst, report.worst), leader.worst),
    scored,
    feasible: sum((report) => report.feasible),
    diversity: sum((report) => report.diversity) / reports.length,
    hasUnscored: reports.some((report) => report.hasUnscored),
    evaluations: sum((report) => report.evaluations),
  };
}
