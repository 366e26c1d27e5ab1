// Decides whether a file is characters, a table or JSON, before any format looks for its tiles.
import type { UserLegend } from "@evolevel/contract";
import { checkBrackets, type Json } from "../json/json.js";
import { readJsonGrid } from "./json-grid.js";
import { checkBulk, checkLengths, splitLines } from "./lines.js";
import { mapSyntaxOf } from "./map-syntax.js";
import { readMovingAi } from "./moving-ai.js";
import { readTable } from "./table.js";
import { Words } from "./words.js";

/** A file's lines with one character for each cell, however the file writes its cells. */
export interface Sheet {
  readonly kind: "characters" | "table" | "json" | "moving-ai";
  readonly lines: readonly string[];
  /** The indices of a table's lines that are not rows. */
  readonly captions?: ReadonlySet<number>;
  /** The other fields of a JSON file, beside its grid. */
  readonly fields?: Json;
  readonly words: Words;
  /** Why the file holds no grid. If this is set, `lines` is empty. */
  readonly fault?: string;
}

const XML = /^\s*<(?:\?xml|!--|!DOCTYPE|[a-z][\w:-]*[\s>][^<]{0,9999}<[/a-z])/i;
const JSON_OBJECT = /^\s*\{\s*["}]/;
const JSON_LIST = /^\s*(?:(?:\[\s*){50}|(?:\[\s*){1,49}(?:["{]|true|false|null|-?\d[\d.e+-]{0,30}\s*[,\]]))/;

export function isMarkup(text: string): boolean {
  return XML.test(text) || JSON_OBJECT.test(text) || JSON_LIST.test(text);
}

function refuseMaps(text: string): void {
  const syntax = mapSyntaxOf(text);
  if (syntax) throw new SyntaxError(`It is a map in the format "${syntax}", and not a grid of characters.`);
}

/** Returns undefined for a list that is not quite JSON, since programs print tables in brackets too. */
function parse(text: string): unknown {
  checkBrackets(text);
  try {
    return JSON.parse(text);
  } catch (cause) {
    if (JSON_LIST.test(text) && !text.includes("{")) return undefined;
    const { message } = cause as Error;
    const [, position] = /position (\d+)/.exec(message) ?? [];
    const where = position ? ` on line ${splitLines(text.slice(0, Number(position))).length}` : "";
    const reason = message.replace(/(?: in JSON)? at position.*|, (?:\.\.\.)?".*/s, "").replace(/\s/g, " ");
    throw new SyntaxError(`It is not valid JSON${where}: ${reason}.`);
  }
}

function decide(text: string, words: Words): Omit<Sheet, "words"> {
  refuseMaps(text);
  if (XML.test(text)) throw new SyntaxError("It is XML, but not a Tiled map.");
  const value = isMarkup(text) ? parse(text) : undefined;
  if (value !== undefined) return { kind: "json", ...readJsonGrid(value, words) };

  const lines = splitLines(text);
  checkLengths(lines);
  const map = readMovingAi(lines);
  if (map) return { kind: "moving-ai", lines: map };
  const rows = readTable(lines, words);
  if (rows) {
    const asides = lines.map((line) => (/^[\s[\](){};,]*$/.test(line) ? "" : line));
    const captions = new Set([...rows.keys()].filter((at) => rows[at] === undefined));
    return { kind: "table", lines: rows.map((row, at) => row ?? asides[at]), captions };
  }
  checkBulk(lines);
  const narrow = (line: string): string =>
    line.replaceAll("\uFE0F", "").replace(/[\u{10000}-\u{10FFFF}]/gu, (wide) => words.add(wide));
  return { kind: "characters", lines: lines.map(narrow) };
}

function sheetBy(make: (words: Words) => Omit<Sheet, "words">): Sheet {
  const words = new Words();
  try {
    return { ...make(words), words };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return { kind: "characters", lines: [], words, fault: error.message };
  }
}

/** The last result is cached, because every format asks about the same text in turn. */
let last: { readonly text: string; readonly sheet: Sheet } | undefined;

export function sheetOf(text: string): Sheet {
  if (last?.text !== text)
    last = {
      text,
      sheet: sheetBy((words) => {
        const sheet = decide(text, words);
        checkBulk(sheet.lines);
        return sheet;
      }),
    };
  return last.sheet;
}

/** Reads a text as plain characters, for a format whose tiles may be commas or brackets. */
export function plainSheetOf(text: string): Sheet {
  return sheetBy(() => {
    refuseMaps(text);
    return { kind: "characters", lines: splitLines(text) };
  });
}

/** A user's legend, keyed by the characters that stand for its cells in a sheet. */
export function legendIn({ words }: Sheet, legend?: UserLegend): Map<string, string> {
  return new Map(
    [...(legend ?? [])].flatMap(([cell, name]): [string, string][] => {
      const symbol = words.symbolOf(cell);
      return symbol ? [[symbol, name]] : [];
    }),
  );
}
