// Works out what the characters of a drawn maze mean.
import type { UserLegend } from "@evolevel/contract";
import { isProse, legendIn, type Sheet } from "@evolevel/formats";

/** For each character, the name of a tile or a mark, or "path" for a cell of a drawn solution. */
export type Meanings = ReadonlyMap<string, string>;

const WALLS = "#█▓▒■⬛%@X*Wxw1";
const FLOORS = ".-_·░□⬜0";
const PATHS = "+*xo";
/** The usual pairs of characters for an entrance and an exit. */
const ENDS = "SE SG SF ST SD SX AB BE se sg sf ab P.".split(" ");

/** In the Moving AI benchmarks, trees (T) and water (W) block the way, and swamp (S) does not. */
const MOVING_AI = { wall: "@OTW", open: ".GS" };

interface SymbolCounts {
  readonly countOf: (symbol: string) => number;
  readonly edgeOf: (symbol: string) => number;
  readonly hasInnerSpaces: boolean;
}

function countSymbols({ kind, lines, captions }: Sheet): SymbolCounts {
  const codes = lines.some((line) => /[^\t -~]/.test(line)) ? 0x10000 : 0x80;
  const [counts, edges] = [new Uint32Array(codes), new Uint32Array(codes)];
  let hasInnerSpaces = false;
  for (const [place, line] of lines.entries()) {
    const row = line.trim();
    const isWords =
      kind === "characters" && /^[^#%@*]/.test(row) && /\p{L}{3}.*\P{L}|^\p{L}+$/u.test(row.slice(0, 99));
    if (row === "" || captions?.has(place) || (isWords && isProse(row) && !/(.)\1\1/.test(row))) continue;
    for (let at = 0; at < row.length; at++) counts[row.charCodeAt(at)]++;
    edges[row.charCodeAt(0)]++;
    hasInnerSpaces ||= row.includes(" ") && (kind !== "characters" || !/^[\d ]+$/.test(row));
  }
  return {
    countOf: (symbol) => counts[symbol.charCodeAt(0)] ?? 0,
    edgeOf: (symbol) => edges[symbol.charCodeAt(0)],
    hasInnerSpaces,
  };
}

function best(symbols: readonly string[], scoreOf: (symbol: string) => number): string | undefined {
  return symbols.toSorted((one, other) => scoreOf(other) - scoreOf(one))[0];
}

/** The wall and the floor are the commonest of the usual characters, and the ends a usual pair of letters. */
export function meaningsOf(sheet: Sheet, legend?: UserLegend): Meanings {
  const given = legendIn(sheet, legend);
  const meanings = new Map<string, string>();
  if (sheet.kind === "moving-ai") {
    for (const [name, symbols] of Object.entries(MOVING_AI))
      for (const symbol of symbols) meanings.set(symbol, name);
    return new Map([...meanings, ...given]);
  }
  const { countOf, edgeOf, hasInnerSpaces } = countSymbols(sheet);
  const isFree = (symbol: string): boolean =>
    countOf(symbol) > 0 && !given.has(symbol) && !meanings.has(symbol);
  const isNamed = (name: string): boolean => [...given.values(), ...meanings.values()].includes(name);

  const wall = best([...WALLS].filter(isFree), (symbol) => countOf(symbol) + 1e3 * edgeOf(symbol));
  if (wall && (!isNamed("wall") || wall === "#")) meanings.set(wall, "wall");
  const isOnce = (symbol: string): boolean => isFree(symbol) && countOf(symbol) === 1;
  const hasNoEnds = !isNamed("entrance") && !isNamed("exit");
  const [entrance, exit] = (hasNoEnds && ENDS.find((pair) => [...pair].every(isOnce))) || [
    "S",
    isOnce("G") && !isFree("E") ? "G" : "E",
  ];
  if (isFree(entrance) && !isNamed("entrance")) meanings.set(entrance, "entrance");
  if (isFree(exit) && !isNamed("exit")) meanings.set(exit, "exit");

  const floor = best([...FLOORS, ...(wall && countOf("O") > 1 ? "O" : "")].filter(isFree), countOf);
  if (floor) meanings.set(floor, "open");
  // Beside zeros, a blank cell is more likely a typing error than a floor.
  if (!isNamed("open") || (hasInnerSpaces && floor !== "0")) meanings.set(" ", "open");
  for (const symbol of [...PATHS].filter(isFree)) meanings.set(symbol, "path");
  // One digit's meaning settles the other's.
  if (isFree("1") && given.get("0") === "wall") meanings.set("1", "open");
  if (meanings.get("0") === "open" && given.get("1") === "open" && !isNamed("wall"))
    meanings.set("0", "wall");
  return new Map([...meanings, ...given]);
}
