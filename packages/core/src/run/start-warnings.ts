import type { Parts } from "../setup/parts/parts.js";
import type { DeliveredLevel } from "./deliver.js";
import { createDecoder } from "./individuals.js";

/** Warns of each level in `start` that the encoding could not represent exactly. */
export function warnOfStarts(parts: Parts): string[] {
  const decode = createDecoder(parts);
  const encoding = `the encoding "${parts.config.encoding.name}"`;
  return parts.starts.flatMap(({ level, genome }, place) => {
    const { tiles, marks = {} } = decode(genome);
    const isFree = (at: number): boolean => !parts.evaluatorParts.kept?.isKept[at];
    const changed = level.tiles.filter((tile, at) => tile !== tiles[at] && isFree(at)).length;
    const moved = Object.entries(level.marks ?? {})
      .filter(([name, points]) => points.length > 0 && JSON.stringify(points) !== JSON.stringify(marks[name]))
      .map(([name]) => name);
    const changes = [
      ...(changed > 0 ? [`${changed} of its tiles`] : []),
      ...moved.map((name) => `its ${name}`),
    ];
    return changes.length > 0
      ? `To start from level ${place + 1}, ${encoding} changed ${changes.join(" and ")}.`
      : [];
  });
}

/** Warns of broken invariants. Operators preserve invariants, but the user's own tiles may have broken them. */
export function warnOfBrokenRules(
  { registry, config, starts, evaluatorParts }: Parts,
  levels: readonly DeliveredLevel[],
): string[] {
  const { invariants = {}, createSeamRepair } = registry.domainOf(config.encoding.name);
  // If the domain repairs seams, any remaining fault lies in what the user drew, and gets no warning.
  if (evaluatorParts.kept ? createSeamRepair : starts.length === 0) return [];
  return Object.entries(invariants).flatMap(([rule, holds]) => {
    const count = levels.filter(({ level }) => !holds(level)).length;
    return count > 0
      ? `Through the tiles that were given, ${count} of the levels break a rule: ${rule}.`
      : [];
  });
}
