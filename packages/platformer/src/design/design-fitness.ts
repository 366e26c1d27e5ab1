import type { FitnessFunction, FitnessSpec, Kept, Metrics, Scorer, Term } from "@evolevel/contract";
import { LEVEL_KINDS } from "../level-kind.js";
import { withPins } from "../seams/pins.js";
import { FreeArea } from "../survey/free-area.js";
import type { DesignMetric } from "./design-metrics.js";
import { createLoosening, hasRoomFor } from "./loosen-targets.js";
import {
  commonTargets,
  DESIGN_PARAMETERS,
  isHeldToDifficulty,
  type Merit,
  meritsOf,
  type Preferences,
  styleTargets,
  type Target,
} from "./targets.js";

const PERFECT = 100;

/** A campaign's difficulties reach this far to each side of `difficulty`, in `CAMPAIGN_STEPS` steps. */
const CAMPAIGN_REACH = 0.45;
const CAMPAIGN_STEPS = 64;

/** For each axis of a MAP-Elites archive, the metrics that vary with it. The fitness ignores them, to fill every cell. */
const TIED_TO_AXIS: Readonly<Record<string, readonly DesignMetric[]>> = {
  gapDensity: ["leapDensity", "challenge", "restDensity", "ledgeDensity"],
  leapDensity: ["gapDensity", "challenge", "restDensity", "ledgeDensity"],
  enemyDensity: ["challenge", "restDensity", "largestPack", "changeDensity"],
  challenge: ["gapDensity", "leapDensity", "enemyDensity", "restDensity", "largestPack"],
};

/** All that a level is scored against at one difficulty. */
interface Criteria {
  readonly common: readonly Target[];
  /** For each kind of level, its styles. */
  readonly styles: readonly (readonly (readonly Target[])[])[];
  readonly merits: readonly Merit[];
}

function missOf(target: Target, metrics: Readonly<Metrics>): number {
  const value = metrics[target[0]];
  return target[3] * Math.max(0, target[1] - value, value - target[2]);
}

function costOf(targets: readonly Target[], metrics: Readonly<Metrics>): number {
  let cost = 0;
  for (const target of targets) cost += missOf(target, metrics);
  return cost;
}

function lackOf(merit: Merit, metrics: Readonly<Metrics>): number {
  const gain = 1 + Math.max(0, metrics[merit[0]] - merit[1]) / merit[2];
  return merit[3] / (gain * gain);
}

function scoreBy({ common, styles, merits }: Criteria, metrics: Readonly<Metrics>): number {
  let cost = Number.POSITIVE_INFINITY;
  for (const style of styles[metrics.levelKind]) cost = Math.min(cost, costOf(style, metrics));
  for (const merit of merits) cost += lackOf(merit, metrics);
  return PERFECT - costOf(common, metrics) - cost;
}

/** Lists the terms of a level's score, using the style that suits the level best, as `scoreBy` does. */
function explainBy({ common, styles, merits }: Criteria, metrics: Readonly<Metrics>): Term[] {
  const [style] = styles[metrics.levelKind].toSorted(
    (one, other) => costOf(one, metrics) - costOf(other, metrics),
  );
  return [
    { name: "perfect", value: PERFECT },
    ...[...common, ...style]
      .filter(([, , , cost]) => cost > 0)
      .map((target): Term => {
        const [metric, min, max] = target;
        return { name: metric, metric, min, max, value: -missOf(target, metrics) };
      }),
    ...merits
      .filter(([, , , worth]) => worth > 0)
      .map((merit): Term => {
        const [metric] = merit;
        return { name: metric, metric, note: "more is better", value: -lackOf(merit, metrics) };
      }),
  ];
}

/** @param more Returns further targets, which apply to all kinds of level. */
export function scorerOf<Settings extends Preferences>(
  settings: Settings,
  spec: FitnessSpec,
  kept?: Kept,
  more: (settings: Settings) => readonly Target[] = () => [],
): Scorer {
  const area = kept && new FreeArea(spec, withPins(kept));
  const loosen = area ? createLoosening(area) : (target: Target): Target => target;
  const ignored = new Set(spec.axes?.flatMap((axis) => [axis, ...(TIED_TO_AXIS[axis] ?? [])]));
  const isScored = ([metric]: Target | Merit): boolean => !ignored.has(metric);
  const adapt = (targets: readonly Target[]): Target[] => targets.filter(isScored).map(loosen);
  function criteriaAt(difficulty: number): Criteria {
    const own = { ...settings, difficulty };
    return {
      common: adapt([...commonTargets(own, spec), ...more(own)]),
      styles: LEVEL_KINDS.map((kind) => styleTargets(own, kind).map(adapt)),
      merits: meritsOf(own).filter((merit) => isScored(merit) && (!area || hasRoomFor(area, merit))),
    };
  }

  const criteria = criteriaAt(settings.difficulty);
  const terms = [...criteria.common, ...criteria.styles[0][0], ...criteria.merits];
  const metrics = [...terms.map(([metric]) => metric), "levelKind"];
  const easiest = Math.max(0, settings.difficulty - CAMPAIGN_REACH);
  const hardest = Math.min(1, settings.difficulty + CAMPAIGN_REACH);
  const byStage = Array.from({ length: spec.campaign ? CAMPAIGN_STEPS + 1 : 0 }, (_, step) =>
    criteriaAt(easiest + ((hardest - easiest) * step) / CAMPAIGN_STEPS),
  );
  const criteriaOf = (values: Readonly<Metrics>): Criteria =>
    spec.campaign ? byStage[Math.round(values.stage * CAMPAIGN_STEPS)] : criteria;
  const isHeld = !spec.campaign && !kept && isHeldToDifficulty(settings) && !ignored.has("challenge");
  return {
    metrics: spec.campaign ? [...metrics, "stage"] : metrics,
    score: (values) => scoreBy(criteriaOf(values), values),
    explain: (values) => explainBy(criteriaOf(values), values),
    ...(isHeld && { difficulty: settings.difficulty }),
  };
}

export const design: FitnessFunction<Preferences> = {
  description: `toward ${PERFECT} as a platformer level loses its faults and gains variety, routes, rewards and rhythm`,
  parameters: DESIGN_PARAMETERS,
  create: (preferences, spec, kept) => scorerOf(preferences, spec, kept),
};
