import type { Domain } from "@evolevel/core";
import { createDesignMeter, DESIGN_METRICS } from "./design/design-metrics.js";
import { course } from "./formats/course.js";
import { marioAi, vglc } from "./formats/research-formats.js";
import { tiled } from "./formats/tiled.js";
import { SOUND_LEVEL } from "./invariants.js";
import { LEGEND } from "./legend.js";
import { CLASSIC_METRICS, createClassicMeter } from "./metrics/classic.js";
import { referee } from "./referee/referee.js";
import { createSeamRepair } from "./seams/seam-repair.js";

const SHORTFALL = "how many columns short of the goal the classic search ends; 0 with a route";

export const platformer: Domain = {
  description: "side-scrolling levels of ground, blocks, pipes and enemies",
  legend: LEGEND,
  defaultSize: { width: 200, height: 16 },
  metrics: { ...CLASSIC_METRICS, shortfall: SHORTFALL, ...DESIGN_METRICS },
  createMeter(size, wanted, kept) {
    const names = [...wanted];
    const classic = names.every((name) => name in DESIGN_METRICS)
      ? undefined
      : createClassicMeter(size, wanted);
    const design = names.some((name) => name in DESIGN_METRICS) ? createDesignMeter(size, kept) : undefined;
    return (level, metrics) => {
      classic?.(level, metrics);
      design?.(level, metrics);
    };
  },
  createSeamRepair,
  // The `design` fitness spans about 100, and levels differ in likeness by tenths.
  likenessWeight: 1000,
  infeasibility: "shortfall",
  referee,
  invariants: SOUND_LEVEL,
  formats: { course, vglc, "mario-ai": marioAi, tiled },
};
