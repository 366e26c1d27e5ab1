import { type Region, wholeOf } from "@evolevel/viewer/parts";
import type { Project } from "../../project/project.js";
import { freeRegions } from "../../project/regions.js";
import { WIDE } from "../editor/viewport.js";

/** How many columns a picture shows on each side of the free columns. */
const MARGIN = 6;

/** Limits on width over height: flat enough for six pictures to fit, but not too flat to read. */
const LEAST_ASPECT = 4;
const MOST_ASPECT = 16;

/** The region that a suggestion's picture shows. For a long level, this is the free columns nearest to the view. */
export function shownRegion({ level, locks }: Project, view: Region): Region {
  const free = freeRegions(locks, level);
  if (level.width <= WIDE * level.height || free.length === 0) return wholeOf(level);
  const within = (value: number, least: number, most: number): number =>
    Math.min(most, Math.max(least, value));
  const first = free[0].x - MARGIN;
  const end = free.reduce((most, { x, width }) => Math.max(most, x + width + MARGIN), 0);
  const width = Math.min(
    level.width,
    within(end - first, LEAST_ASPECT * level.height, MOST_ASPECT * level.height),
  );
  const x = width < end - first ? within(view.x, first, end - width) : Math.round((first + end - width) / 2);
  return { ...wholeOf(level), x: within(x, 0, level.width - width), width };
}
