// Refuses roles that cannot make a game.
import { LOOSE_ROLES, legendOf } from "./legend.js";
import { type Entry, ROLES, type Role } from "./parameter.js";

/** Ends a sentence that begins "tile 3 of the legend". */
export function faultOfRole(entry: Entry, legend: readonly Entry[]): string | undefined {
  const { role, solid, lock, reusable, on, min = 0, max = 1 } = entry;
  if (role !== undefined && !ROLES.includes(role))
    return `has the role ${JSON.stringify(role)}, but needs one of ${ROLES.join(", ")}`;
  if (entry === legend[0] && role && role !== "ice")
    return `is the floor that fills the rest of a level, so its only possible role is ice; put another tile first`;
  if (solid && role && role !== "door" && role !== "box")
    return `is solid, so nothing could enter it to use its role of ${role}; remove solid`;
  if (lock && role !== "key" && role !== "door")
    return "has a lock, but is no key or door; give it one of those roles";
  if (reusable && role !== "key") return "is reusable, but only a key can be; give it that role";
  if (role === "player" && (min > 1 || max > 1))
    return "is the player, of which a level has just one; remove its min and max";
  if (!on) return undefined;
  if (!LOOSE_ROLES.includes(role))
    return `stands on "${on}", but only a ${LOOSE_ROLES.join(", ")} can stand on another tile`;
  const under = legend.find((other) => other?.name === on);
  if (under && !under.solid && !LOOSE_ROLES.includes(under.role) && under.role !== "hazard") return undefined;
  return `stands on "${on}", but needs the name of some ground in the legend, such as a target or ice`;
}

/** Ends a sentence that begins "the legend". */
export function faultOfGame(entries: readonly Entry[]): string | undefined {
  const { kinds, hasRoles } = legendOf({ legend: entries });
  const withRole = (role: Role) => kinds.filter((kind) => kind.role === role && kind.variantOf === undefined);
  const total = (role: Role, end: "min" | "max"): number =>
    withRole(role).reduce((sum, kind) => sum + kind[end], 0);
  const has = (role: Role): boolean => total(role, "max") > 0;
  if (!hasRoles) return undefined;
  if (!has("player")) return 'has roles, but no player; give one tile role = "player"';
  if (withRole("player").length > 1) return "has two players, but a game has one; remove one of them";
  if (has("box") && !has("target"))
    return 'has boxes, but no targets to push them onto; add a tile with role = "target"';
  if (has("target") && !has("box"))
    return 'has targets, but no boxes to cover them; add a tile with role = "box", or use role = "goal" for an exit';
  if (total("box", "min") > total("target", "max"))
    return `asks for at least ${total("box", "min")} boxes, but allows at most ${total("target", "max")} targets; every box needs a target`;
  if (!has("goal") && !has("box") && !has("collectible"))
    return "has no way to win; add a goal, boxes and targets, or a collectible";
  for (const [role, partner] of [
    ["door", "key"],
    ["key", "door"],
  ] as const) {
    const alone = withRole(role).find(
      ({ lock, max }) => max > 0 && !withRole(partner).some((other) => other.lock === lock && other.max > 0),
    );
    const lock = alone?.lock ? `lock = "${alone.lock}"` : "no lock";
    if (alone)
      return `has the ${role} "${alone.name}", but no ${partner} for it; add a tile with role = "${partner}" and ${lock}`;
  }
  return undefined;
}
