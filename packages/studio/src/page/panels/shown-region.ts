import { type Region, wholeOf } from "@evolevel/viewer/parts";
import type { Project } from "../../project/project.js";
import { freeRegions } from "../../project/regions.js";
import { WIDE } from "../editor/viewport.js";

/** A picture has this many columns to each side of the free ones. */
const MARGIN = 6;

/** It is flat enough for six to fit, and not so flat that nothing can be seen. */
const LEAST_ASPECT = 4;
const MOST_ASPECT = 16;

/** What a suggestion's picture shows: of a long level the free columns, or as many as lie around the view. */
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
