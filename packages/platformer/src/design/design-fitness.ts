import type { FitnessFunction, Kept, LevelSpec, Metrics, Parameter, Scorer } from "@evolevel/core";
import { withPins } from "../seams/pins.js";
import { FreeArea } from "./free-area.js";
import { createLoosening } from "./loosen-targets.js";
import { commonTargets, type Preferences, styleTargets, type Target } from "./targets.js";

const PERFECT = 100;

export function amount(what: string): Parameter<number> {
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

export const DESIGN_PARAMETERS: Readonly<Record<keyof Preferences, Parameter<number>>> = {
  difficulty: { description: "how many hazards, and how wide the leaps", default: 0.5, min: 0, max: 1 },
  gaps: amount("gaps"),
  enemies: amount("enemies"),
  coins: amount("coins"),
  pipes: amount("pipes"),
  blocks: amount("bricks and question blocks"),
};

/**
 * Scores against ranges. Many levels reach the top score, so a search ends with variety and not with an
 * extreme.
 */
export function scorerOf(
  preferences: Preferences,
  spec: LevelSpec,
  kept?: Kept,
  more: readonly Target[] = [],
): Scorer {
  const loosen = kept
    ? createLoosening(new FreeArea(spec, withPins(kept)))
    : (target: Target): Target => target;
  const common = [...commonTargets(preferences, spec), ...more].map(loosen);
  const styles = styleTargets(preferences).map((style) => style.map(loosen));
  return {
    metrics: [...common, ...styles[0]].map(([metric]) => metric),
    score(metrics) {
      let styleCost = Number.POSITIVE_INFINITY;
      for (const style of styles) styleCost = Math.min(styleCost, costOf(style, metrics));
      return PERFECT - costOf(common, metrics) - styleCost;
    },
  };
}

export const design: FitnessFunction<Preferences> = {
  description: `${PERFECT} for a platformer level that is tidy, fair and rises to a climax, and less for each fault`,
  parameters: DESIGN_PARAMETERS,
  create: (preferences, spec, kept) => scorerOf(preferences, spec, kept),
};
