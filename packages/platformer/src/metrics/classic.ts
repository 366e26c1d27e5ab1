import type { Meter, Size } from "@evolevel/contract";
import { COURSE_TILE } from "../tile-table.js";
import { createKernel } from "./kernel.js";

/** The course framework's twelve metrics. Their oddities are kept, because users' weights were tuned on them. */
export const CLASSIC_METRICS = {
  solvability: "1 if the classic search finds a route, else 0",
  pathPercentage: "the length of the shortest route over the open tiles; -1 with no route",
  jumps: "the mean number of jumps on the shortest routes; -1 with no route",
  meaningfulJumps: "the same, for jumps at or just before a gap",
  jumpVariance: "the variance of the number of jumps over those routes; -1 with no route",
  meaningfulJumpVariance: "the same, for jumps at or just before a gap",
  negativeSpace: "the cells that the search visits over the open tiles",
  emptyPercentage: "the share of tiles that are empty, a coin or an enemy",
  decorationPercentage: "the share of tiles that are pipes, bricks, enemies or rewards",
  leniency: "enemies and gap columns, less half of the rewards and half of the power-ups",
  linearity: "the absolute correlation of x and y over the tops of solid tiles",
  length: "the width in tiles",
} as const;

export type ClassicMetric = keyof typeof CLASSIC_METRICS;

const NO_ROUTE = -1;

export function createClassicMeter(
  size: Size,
  wanted: ReadonlySet<string>,
): Meter<ClassicMetric | "shortfall"> {
  const wants = (...names: ClassicMetric[]): boolean => names.some((name) => wanted.has(name));
  const wantsJumps = wants("jumps", "meaningfulJumps", "jumpVariance", "meaningfulJumpVariance");
  const wantsVisited = wants("negativeSpace");
  const wantsShortfall = wanted.has("shortfall");
  const wantsSearch = wantsJumps || wantsVisited || wantsShortfall || wants("solvability", "pathPercentage");
  const wantsLinearity = wants("linearity");
  const { exports: kernel, tiles } = createKernel(size);

  return (level, metrics) => {
    tiles.set(level.tiles);
    if (kernel.hasOtherTiles()) for (let at = 0; at < tiles.length; at++) tiles[at] = COURSE_TILE[tiles[at]];
    const open = kernel.countOpen();
    metrics.length = size.width;
    metrics.emptyPercentage = open / tiles.length;
    metrics.decorationPercentage = kernel.countDecoration() / tiles.length;
    metrics.leniency = kernel.leniency();
    if (wantsLinearity) metrics.linearity = kernel.linearity();
    if (!wantsSearch) return;

    const best = kernel.search();
    const isSolvable = best < Number.POSITIVE_INFINITY;
    metrics.solvability = isSolvable ? 1 : 0;
    metrics.pathPercentage = isSolvable ? ratio(best, open) : NO_ROUTE;
    if (wantsVisited) metrics.negativeSpace = ratio(kernel.countVisited(), open);
    if (wantsShortfall) metrics.shortfall = kernel.shortfall();
    if (!wantsJumps) return;

    if (isSolvable) kernel.countJumps();
    metrics.jumps = isSolvable ? kernel.jumps() : NO_ROUTE;
    metrics.meaningfulJumps = isSolvable ? kernel.meaningfulJumps() : NO_ROUTE;
    metrics.jumpVariance = isSolvable ? kernel.jumpVariance() : NO_ROUTE;
    metrics.meaningfulJumpVariance = isSolvable ? kernel.meaningfulJumpVariance() : NO_ROUTE;
  };
}

function ratio(part: number, whole: number): number {
  return whole === 0 ? 0 : part / whole;
}
