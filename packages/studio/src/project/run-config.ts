import { type Config, InputError, type Registry, writeLevel } from "@evolevel/core/browser";
import { sameMarks } from "./edits.js";
import { codecOf, domainOf, type Project, subjectOf } from "./project.js";
import { formatRange, freeRegions } from "./regions.js";

export function levelText(registry: Registry, project: Project): string {
  return writeLevel(domainOf(registry, project.config), subjectOf(registry, project).level).text;
}

/**
 * The config of a run that keeps a project's locked tiles and its marks, and evolves the rest.
 * @throws InputError if no tile is free.
 */
export function runConfigOf(registry: Registry, project: Project): Config {
  const { config, level, locks } = project;
  if (!locks.includes(1) && sameMarks(level, codecOf(registry, config))) return config;
  if (!locks.includes(0)) throw new InputError("Every tile is locked; select a stretch and free it.");
  const redo = freeRegions(locks, level).map((region) => formatRange(region, level));
  const beaten = domainOf(registry, config).referee !== undefined;
  return { ...config, delivery: { ...config.delivery, beaten }, keep: levelText(registry, project), redo };
}
