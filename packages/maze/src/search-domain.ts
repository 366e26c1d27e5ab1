import type { Domain } from "@evolevel/contract";
import { mazeFormat } from "./formats/maze.js";
import { createMeter, METRICS } from "./metrics/meter.js";
import { referee } from "./referee.js";
import { createSeamRepair } from "./seams/seam-repair.js";
import { LEGEND } from "./tiles.js";

/** The domain as a search needs it, with only the format that runs write. */
export const maze: Domain = {
  description: "mazes of walls or of colours, with an entrance, an exit and checkpoints",
  legend: LEGEND,
  defaultSize: { width: 30, height: 30 },
  metrics: METRICS,
  createMeter,
  createSeamRepair,
  // The presets' fitness is a few hundred, and mazes differ in likeness by tenths.
  likenessWeight: 1000,
  infeasibility: "exitGap",
  expressiveRange: ["exitPath", "culDeSacCount"],
  referee,
  formats: { maze: mazeFormat },
};
