// Warnings about anything that makes a comparison less reliable than it looks.
import { formatCount, plural } from "../../terminal/format.js";
import { mannWhitney } from "../statistics/mann-whitney.js";
import { medianOf } from "../statistics/median.js";
import { pairsOf, SIGNIFICANCE } from "./analysis.js";
import { scoringDifferences } from "./differences.js";
import type { Entry } from "./entry.js";
import type { Records } from "./run-record.js";

/** Runs stop only after a whole generation, so their evaluations may differ by this ratio without a warning. */
const MOST_UNEVEN = 1.1;

/** Equality is transitive, so it is enough to compare each entry with the first. */
function warnOfScoring([first, ...others]: readonly Entry[]): string[] {
  return others.flatMap((other) => {
    const keys = scoringDifferences(first, other);
    if (keys.length === 0) return [];
    return `${first.name} and ${other.name} do not have the same fitness function, since they differ in ${keys.join(", ")}; a higher value need not mean a better search.`;
  });
}

/** With too few runs, the test cannot reach significance even if the entries' values do not overlap. */
function warnOfFewRuns(entries: readonly Entry[]): string[] {
  const leastP = (runs: number): number => {
    const lower = [...new Array(runs).keys()];
    const higher = lower.map((value) => value + runs);
    return mannWhitney(lower, higher).p * pairsOf(entries).length;
  };
  let needed = 1;
  while (leastP(needed) >= SIGNIFICANCE) needed++;
  const { runs } = entries[0].config;
  if (runs >= needed) return [];
  return [
    `With ${plural(runs, "run")} each, the test has too little to go on; it needs --runs ${needed} or more.`,
  ];
}

export function warningsOfPlan(entries: readonly Entry[]): string[] {
  const isTimed = entries[0].config.stop.seconds !== undefined;
  return [
    ...warnOfScoring(entries),
    ...warnOfFewRuns(entries),
    ...(isTimed ? ["A budget of time gives other results on another machine, or on a busier one."] : []),
  ];
}

function warnOfWork(entries: readonly Entry[], records: Records): string[] {
  const { seconds, evaluations } = entries[0].config.stop;
  const medians = records.map((own) => medianOf(own.map((record) => record.evaluations)).median);
  if (seconds !== undefined || Math.max(...medians) <= MOST_UNEVEN * Math.min(...medians)) return [];
  const counts = entries.map(({ name }, place) => `${formatCount(medians[place])} for ${name}`);
  const isEndedEarly = records
    .flat()
    .some(({ stoppedBy }) => !["generations", "evaluations"].includes(stoppedBy));
  const advice =
    evaluations === undefined ? "--evaluations evens that out" : "a run ends only with a whole generation";
  return [
    `The entries did not get the same budget of evaluations: the median is ${counts.join(", ")}; ${isEndedEarly ? "runs.csv says why some runs stopped early" : advice}.`,
  ];
}

/** A named fitness function may ignore an archive's axes. The axes are known only once a run has finished. */
function warnOfAxes(entries: readonly Entry[], records: Records): string[] {
  const axes = records.map(([first]) => first.axes?.toSorted().join(" and "));
  if (new Set(axes).size === 1) return [];
  return entries.flatMap(({ name, config }, place) =>
    axes[place] && config.fitness.name
      ? `${name} keeps a map of ${axes[place]}, which its fitness function may leave out of the score.`
      : [],
  );
}

/** The runs' own warnings. Warnings that differ only in their numbers are merged into one line. */
function gatherWarnings(entries: readonly Entry[], records: Records): string[] {
  const all = entries.flatMap(({ name }, place) =>
    records[place].flatMap(({ warnings }) =>
      warnings.map((text) => ({ name, text, kind: text.replace(/\d+/g, "") })),
    ),
  );
  return [...new Set(all.map(({ kind }) => kind))].map((kind) => {
    const alike = all.filter((one) => one.kind === kind);
    const names = [...new Set(alike.map(({ name }) => name))].join(", ");
    return `In ${plural(alike.length, "run")} of ${names}, for example: ${alike[0].text}`;
  });
}

export function warningsOfRuns(entries: readonly Entry[], records: Records): string[] {
  return [warnOfWork, warnOfAxes, gatherWarnings].flatMap((check) => check(entries, records));
}
