// A plug-in that marks the cell of every level that any worker measures, in memory that the benchmark reads.
import { getEnvironmentData } from "node:worker_threads";

/** @type {import("@evolevel/core").Plugin} */
export default {
  name: "cell-recorder",
  apiVersion: 1,
  fitnessFunctions: {
    "record-cells": {
      description: "adds nothing to the fitness",
      create() {
        const { x, y, visited } = /** @type {import("./algorithms.js").Recording} */ (
          getEnvironmentData("recording")
        );
        /** @type {(axis: typeof x, value: number) => number} */
        const step = ({ min, max, cells }, value) =>
          Math.max(0, Math.min(cells - 1, Math.floor(((value - min) * cells) / (max - min))));
        return {
          metrics: [x.metric, y.metric, "solvability"],
          score(metrics) {
            if (metrics.solvability)
              visited[step(y, metrics[y.metric]) * x.cells + step(x, metrics[x.metric])] = 1;
            return 0;
          },
        };
      },
    },
  },
};
