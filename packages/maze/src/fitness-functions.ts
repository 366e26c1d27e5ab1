import type { FitnessFunction, Metrics, Term } from "@evolevel/contract";
import { MOST_CHECKPOINTS } from "./marks.js";
import type { MazeMetric } from "./metrics/meter.js";

function underKRule(metric: MazeMetric): FitnessFunction<{ k: number }> {
  return {
    description: `a maze's ${metric}, or 0 if its exit cannot be reached or has fewer than k members`,
    parameters: {
      k: {
        description: "how many checkpoints must lie on shortest paths to the exit",
        default: 0,
        min: 0,
        max: MOST_CHECKPOINTS,
        integer: true,
      },
    },
    create({ k }) {
      const isRuledOut = (metrics: Metrics): boolean =>
        metrics.solvability === 0 || (k > 0 && metrics.exitMembers < k);
      const gate = (name: MazeMetric, min: number): Term => ({
        name,
        metric: name,
        min,
        value: 0,
        note: "gate",
      });
      return {
        metrics: k > 0 ? [metric, "solvability", "exitMembers"] : [metric, "solvability"],
        score: (metrics) => (isRuledOut(metrics) ? 0 : metrics[metric]),
        explain: (metrics) => [
          { name: metric, metric, value: isRuledOut(metrics) ? 0 : metrics[metric], note: "more is better" },
          gate("solvability", 1),
          ...(k > 0 ? [gate("exitMembers", k)] : []),
        ],
      };
    },
  };
}

const METRICS: readonly MazeMetric[] = [
  "exitPath",
  "reconvergenceSum",
  "isolatedReconvergenceSum",
  "culDeSacCount",
  "culDeSacLength",
];

/** The five of Ashlock, Lee and McGuinness, each under the name of its metric. */
export const fitnessFunctions: Readonly<Record<string, FitnessFunction>> = Object.fromEntries(
  METRICS.map((metric) => [metric, underKRule(metric)]),
);
