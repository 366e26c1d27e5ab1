import { join } from "node:path";
import type { Comparison } from "@evolevel/viewer/node";
import { StatsFile, type StatsRow } from "../../files/stats-file.js";
import { medianOf } from "../statistics/median.js";
import { type Entry, runPath } from "./entry.js";
import type { Records, RunRecord } from "./run-record.js";

const POINTS = 200;

/** A run with more generations is sampled, so its curve may show an improvement slightly late. */
const MOST_ROWS = 100_000;

/** A run's best fitness so far at each count of evaluations in `marks`. It is null before the first generation. */
function bestSoFar(
  rows: readonly StatsRow[],
  record: RunRecord,
  marks: readonly number[],
): (number | null)[] {
  let best: number | null = null;
  let hasFeasible = false;
  let next = 0;
  return marks.map((mark) => {
    if (mark >= record.evaluations) return record.bestFitness;
    for (; next < rows.length && Number(rows[next].evaluations) <= mark; next++) {
      const { best: value, feasible } = rows[next];
      // Until a level is feasible, the best level is the one nearest to feasible, whatever its fitness.
      if (!hasFeasible) best = value ?? best;
      else if (feasible) best = Math.max(Number(best), Number(value));
      hasFeasible ||= Boolean(feasible);
    }
    return best;
  });
}

/** Each entry's median best fitness and its interval, by evaluations. A curve ends with the entry's longest run. */
export function convergenceOf(
  path: string,
  entries: readonly Entry[],
  records: Records,
): Comparison["convergence"] {
  const ends = records.map((own) => own.reduce((most, { evaluations }) => Math.max(most, evaluations), 0));
  const even = Array.from({ length: POINTS }, (_, point) => Math.round((point * Math.max(...ends)) / POINTS));
  const marks = [...new Set([...even, ...ends])].sort((a, b) => a - b);
  const curves = entries.map((entry, place) => {
    const runs = records[place].map((record, run) => {
      const stats = new StatsFile(join(runPath(path, entry, run), "stats.csv"));
      return bestSoFar(stats.sample(record.generations, MOST_ROWS), record, marks);
    });
    return marks.map((mark, point) => {
      const values = runs.flatMap((run) => run[point] ?? []);
      return mark > ends[place] || values.length < runs.length ? undefined : medianOf(values);
    });
  });
  return {
    evaluations: marks,
    entries: curves.map((curve, place) => ({
      name: entries[place].name,
      median: curve.map((point) => point?.median ?? null),
      low: curve.map((point) => point?.interval[0] ?? null),
      high: curve.map((point) => point?.interval[1] ?? null),
      values: records[place].map(({ bestFitness }) => bestFitness),
    })),
  };
}
