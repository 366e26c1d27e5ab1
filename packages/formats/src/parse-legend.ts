import { InputError, type UserLegend } from "@evolevel/contract";
import { suggest } from "@evolevel/contract/helpers";

/** An index into a format's own symbols and the legend's entries must fit in one byte. */
const MOST_ENTRIES = 128;

/** Cells that are hard to type, as errors spell them. */
const SPELT_OUT = new Map([
  ["space", " "],
  ["\\t", "\t"],
]);

/** A cell may be a comma or an equals sign, so the list is not simply split. */
const ENTRY = /\s*?(\S[^=,]*?|\s)\s*=\s*([\w-]+)\s*(?:,|$)/gy;

function entriesOf(text: string): [string, string][] {
  const found = [...text.matchAll(ENTRY)];
  const rest = text.slice(found.reduce((sum, [entry]) => sum + entry.length, 0));
  if (found.length > 0 && rest.trim() === "") return found.map(([, cell, name]) => [cell, name]);
  throw new InputError(
    `The legend has ${JSON.stringify(rest.slice(0, 20))}, but must be a list such as C=coin,P=powerBlock.`,
  );
}

/** Suggests a tile name, from the kinds of level that know the most of the legend's other names. */
function suggestTile(
  name: string,
  entries: readonly [string, string][],
  known: readonly (readonly string[])[],
): string {
  const shared = (names: readonly string[]): number =>
    entries.filter(([, one]) => names.includes(one)).length;
  const most = Math.max(...known.map(shared));
  return suggest(name, [...new Set(known.filter((names) => shared(names) === most).flat())]);
}

/** @param known For each format that takes a legend, the tile names that the format accepts. */
export function parseLegend(
  given: string | Readonly<Record<string, string>>,
  known: readonly (readonly string[])[],
): UserLegend {
  const entries = typeof given === "string" ? entriesOf(given) : Object.entries(given);
  if (entries.length > MOST_ENTRIES)
    throw new InputError(`The legend has over the limit of ${MOST_ENTRIES} entries.`);
  const all = [...new Set(known.flat())];
  const legend = new Map<string, string>();
  for (const [key, name] of entries) {
    const cell = SPELT_OUT.get(key) ?? key.replaceAll("\uFE0F", "");
    if (!all.includes(name))
      throw new InputError(
        `The legend names ${JSON.stringify(name)}, which is no tile; ${suggestTile(name, entries, known)}`,
      );
    if ((legend.get(cell) ?? name) !== name)
      throw new InputError(`The legend gives ${JSON.stringify(key)} two meanings, but it must have one.`);
    legend.set(cell, name);
  }
  if (known.some((names) => [...legend.values()].every((name) => names.includes(name)))) return legend;
  throw new InputError("The legend names tiles of several kinds of level, but all must be of one.");
}
