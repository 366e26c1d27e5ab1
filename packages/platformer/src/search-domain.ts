import type { Domain } from "@evolevel/contract";
import { createDesignMeter, DESIGN_METRICS } from "./design/design-metrics.js";
import { course } from "./formats/course.js";
import { evolevel } from "./formats/evolevel.js";
import { SOUND_LEVEL } from "./invariants.js";
import { CLASSIC_METRICS, createClassicMeter } from "./metrics/classic.js";
import { checkHero } from "./physics/abilities.js";
import { referee } from "./referee/referee.js";
import { createSeamRepair } from "./seams/seam-repair.js";
import { GAME_PARAMETERS } from "./settings.js";
import { LEGEND } from "./tile-table.js";

const SHORTFALL = "how many columns short of the goal the classic search ends; 0 with a route";

/** The domain as a search needs it, with only the formats that runs write. */
export const platformer: Domain = {
  description: "side-scrolling levels of ground, blocks, pipes and enemies",
  parameters: GAME_PARAMETERS,
  checkGame: checkHero,
  legend: LEGEND,
  defaultSize: { width: 200, height: 16 },
  metrics: { ...CLASSIC_METRICS, shortfall: SHORTFALL, ...DESIGN_METRICS },
  createMeter(spec, wanted, kept) {
    const names = [...wanted];
    const classic = names.every((name) => name in DESIGN_METRICS)
      ? undefined
      : createClassicMeter(spec, wanted);
    const design = names.some((name) => name in DESIGN_METRICS) ? createDesignMeter(spec, kept) : undefined;
    return (level, metrics) => {
      classic?.(level, metrics);
      design?.(level, metrics);
    };
  },
  createSeamRepair,
  // The `design` fitness spans about 100, and levels differ in likeness by tenths.
  likenessWeight: 1000,
  infeasibility: "shortfall",
  expressiveRange: ["linearity", "leniency"],
  referee,
  invariants: SOUND_LEVEL,
  formats: { course, evolevel },
};
