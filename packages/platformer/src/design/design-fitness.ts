import type { FitnessFunction, Metrics, Parameter } from "@evolevel/core";
import { commonTargets, styleTargets, type Target, type Wishes } from "./targets.js";

const PERFECT = 100;

function amount(what: string): Parameter<number> {
  return { description: `how many ${what}, as a multiple of the usual`, default: 1, min: 0, max: 5 };
}

function costOf(targets: readonly Target[], metrics: Readonly<Metrics>): number {
  let cost = 0;
  for (const target of targets) {
    const value = metrics[target[0]];
    cost += target[3] * Math.max(0, target[1] - value, value - target[2]);
  }
  return cost;
}

/** It is met by many levels, not won by one, so a search ends with variety and not with an extreme. */
export const design: FitnessFunction<Wishes> = {
  description: `${PERFECT} for a platformer level that is tidy, fair and rises to a climax, and less for each fault`,
  parameters: {
    difficulty: { description: "how many hazards, and how wide the leaps", default: 0.5, min: 0, max: 1 },
    gaps: amount("gaps"),
    enemies: amount("enemies"),
    coins: amount("coins"),
    pipes: amount("pipes"),
    blocks: amount("bricks and question blocks"),
  },
  create(wishes, size) {
    const common = commonTargets(wishes, size);
    const styles = styleTargets(wishes);
    return {
      metrics: [...common, ...styles[0]].map(([metric]) => metric),
      score(metrics) {
        let styleCost = Number.POSITIVE_INFINITY;
        for (const style of styles) styleCost = Math.min(styleCost, costOf(style, metrics));
        return PERFECT - costOf(common, metrics) - styleCost;
      },
    };
  },
};
