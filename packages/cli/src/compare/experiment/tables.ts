import type { Comparison } from "@evolevel/viewer/node";
import { formatCount } from "../../terminal/format.js";
import { formatFigure } from "../present.js";
import { medianOf } from "../statistics/median.js";
import { type Analysis, type Pair, SIGNIFICANCE } from "./analysis.js";

function formatFitness(value: number): string {
  return formatFigure(value, 5);
}

function formatP(p: number): string {
  return p < 0.0001 ? p.toExponential(1) : p.toFixed(4);
}

function findingOf({ a, b, holmP, effect, isSameFitness }: Pair): string {
  if (!isSameFitness) return "not the same fitness";
  return holmP < SIGNIFICANCE ? `${effect > 0.5 ? a : b} is higher` : "no difference shown";
}

/** The tables of results, for both the terminal and the page. */
export function tablesOf({ entries, pairs }: Analysis): Comparison["tables"] {
  const confidence = Math.floor(100 * Math.min(0.95, entries[0].confidence));
  return [
    {
      title: "Best fitness",
      rows: [
        ["entry", "median", `${confidence}% interval`, "evaluations", "levels beaten"],
        ...entries.map(({ name, median, interval, evaluations, levels, beaten }) => [
          name,
          formatFitness(median),
          interval.map(formatFitness).join(" to "),
          formatCount(medianOf(evaluations).median),
          beaten === null ? "no referee" : `${formatCount(beaten)} of ${formatCount(levels)}`,
        ]),
      ],
      note: "The interval is that of the median. Evaluations are the median of a run.",
    },
    {
      title: "Two-sided Mann-Whitney test",
      rows: [
        ["a", "b", "p", "Holm's p", "effect", "finding"],
        ...pairs.map((pair) => [
          pair.a,
          pair.b,
          formatP(pair.p),
          formatP(pair.holmP),
          pair.effect.toFixed(2),
          findingOf(pair),
        ]),
      ],
      note: `The effect is the chance that a run of a beats one of b. A finding needs Holm's p under ${SIGNIFICANCE}.`,
    },
  ];
}
