import { holm } from "../statistics/holm.js";
import { mannWhitney, type RankTest } from "../statistics/mann-whitney.js";
import { type Median, medianOf } from "../statistics/median.js";
import { scoringDifferences } from "./differences.js";
import type { Entry } from "./entry.js";
import type { Records, RunRecord } from "./run-record.js";

export const SIGNIFICANCE = 0.05;

export interface EntrySummary extends Median {
  readonly name: string;
  /** The best fitness and the number of evaluations of each run, in order of seed. */
  readonly values: readonly number[];
  readonly evaluations: readonly number[];
  /** Totals over the entry's runs. `beaten` is null for a domain without a referee. */
  readonly levels: number;
  readonly beaten: number | null;
}

export interface Pair extends RankTest {
  readonly a: string;
  readonly b: string;
  readonly holmP: number;
  readonly isSameFitness: boolean;
}

export interface Analysis {
  readonly entries: readonly EntrySummary[];
  readonly pairs: readonly Pair[];
}

export function pairsOf<Item>(items: readonly Item[]): [Item, Item][] {
  return items.flatMap((one, place) => items.slice(place + 1).map((other): [Item, Item] => [one, other]));
}

function summarise(name: string, records: readonly RunRecord[]): EntrySummary {
  const values = records.map(({ bestFitness }) => bestFitness);
  const total = (key: "levels" | "beaten"): number => records.reduce((sum, one) => sum + (one[key] ?? 0), 0);
  return {
    name,
    values,
    ...medianOf(values),
    evaluations: records.map(({ evaluations }) => evaluations),
    levels: total("levels"),
    beaten: records[0].beaten === undefined ? null : total("beaten"),
  };
}

export function analyse(entries: readonly Entry[], records: Records): Analysis {
  const summaries = entries.map(({ name }, place) => summarise(name, records[place]));
  const tests = pairsOf([...entries.keys()]).map(([a, b]) => ({
    a: entries[a].name,
    b: entries[b].name,
    ...mannWhitney(summaries[a].values, summaries[b].values),
    isSameFitness: scoringDifferences(entries[a], entries[b]).length === 0,
  }));
  const corrected = holm(tests.map(({ p }) => p));
  return { entries: summaries, pairs: tests.map((test, place) => ({ ...test, holmP: corrected[place] })) };
}
