import { type Region, wholeOf } from "@evolevel/viewer/parts";
import type { Project } from "../../project/project.js";
import { clamp, freeRegions, isLong } from "../../project/regions.js";

/** How many columns a picture shows on each side of the free columns. */
const MARGIN = 6;

/** Limits on width over height: flat enough for six pictures to fit, but not too flat to read. */
const LEAST_ASPECT = 4;
const MOST_ASPECT = 16;

/** The region that a suggestion's picture shows. For a long level, this is the free columns nearest to the view. */
export function shownRegion({ level, locks }: Project, view: Region): Region {
  const free = freeRegions(locks, level);
  if (!isLong(level) || free.length === 0) return wholeOf(level);
  const first = free[0].x - MARGIN;
  const end = free.reduce((most, { x, width }) => Math.max(most, x + width + MARGIN), 0);
  const wanted = clamp(end - first, LEAST_ASPECT * level.height, MOST_ASPECT * level.height);
  const width = Math.min(level.width, wanted);
  const x = width < end - first ? clamp(view.x, first, end - width) : Math.round((first + end - width) / 2);
  return { ...wholeOf(level), x: clamp(x, 0, level.width - width), width };
}
