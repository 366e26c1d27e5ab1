import type { Domain } from "@evolevel/core";
import { course } from "./formats/course.js";
import { LEGEND } from "./legend.js";
import { CLASSIC_METRICS, createClassicMeter } from "./metrics/classic.js";

export const platformer: Domain = {
  description: "side-scrolling levels of ground, blocks, pipes and enemies",
  legend: LEGEND,
  defaultSize: { width: 200, height: 16 },
  metrics: CLASSIC_METRICS,
  createMeter: createClassicMeter,
  formats: { course },
};
