import { faultOfGame, faultOfRole } from "./check-roles.js";
import { type Entry, NO_LIMIT } from "./parameter.js";

/** There is a metric for each pair of things. */
const MOST_TILES = 64;

const matches = (pattern: RegExp, value: unknown): boolean =>
  typeof value === "string" && pattern.test(value);

function faultOf(entry: Entry, earlier: readonly Entry[]): string | undefined {
  const { name, symbol, colour = "", solid, min = 0, max = NO_LIMIT } = entry;
  const has = (field: keyof Entry): string =>
    entry[field] === "" ? `has no ${field}` : `has the ${field} ${JSON.stringify(entry[field])}`;
  if (!matches(/^[a-z][a-zA-Z\d]{0,23}$/, name))
    return `${has("name")}, but needs up to 24 letters and digits that begin with a small letter, as in redKey`;
  if (!matches(/^[^\s\p{C}\p{M}]$/u, symbol) || symbol.length > 1)
    return `${has("symbol")}, but needs one character that is no space or emoji, as in "#"`;
  if (!matches(/^(#[\da-f]{6})?$/i, colour)) return `${has("colour")}, but needs one like "#20a0ff"`;
  for (const field of ["name", "symbol"] as const) {
    const twin = earlier.findIndex((other) => other[field] === entry[field]);
    if (twin >= 0) return `${has(field)}, as tile ${twin + 1} has, but needs its own`;
  }
  if (max !== NO_LIMIT && min > max) return `has a min of ${min}, which is above its max of ${max}`;
  if (earlier.length === 0 && (solid || min > 0 || max !== NO_LIMIT))
    return "is the floor that fills the rest of a level, so it cannot be solid or have a min or max; put another first";
  return undefined;
}

/** Throws a RangeError for the first fault. It trusts no type, since a legend may come from a map's JSON. */
export function checkLegend(legend: unknown): void {
  if (!Array.isArray(legend) || legend.length < 2 || legend.length > MOST_TILES)
    throw new RangeError(`legend must list from 2 to ${MOST_TILES} tiles`);
  for (const [place, entry] of legend.entries()) {
    const fault = faultOf(Object(entry), legend.slice(0, place)) ?? faultOfRole(entry, legend);
    if (fault) throw new RangeError(`tile ${place + 1} of the legend ${fault}`);
  }
  const fault = faultOfGame(legend);
  if (fault) throw new RangeError(`the legend ${fault}`);
}
