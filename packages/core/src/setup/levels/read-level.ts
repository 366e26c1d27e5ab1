import { type Format, InputError, type Level, type UserLegend } from "@evolevel/contract";
import { sameBytes, suggest } from "@evolevel/contract/helpers";
import {
  impliedFormat,
  isMarkup,
  isProse,
  legendIn,
  parseLegend,
  sheetOf,
  splitLines,
} from "@evolevel/formats";
import type { Registry } from "../registry/registry.js";

/** Fits this close count as a tie. A format may lower its fit by less to lose a tie, and the user is still warned. */
const NEAR_TIE = 1e-6;

export interface Reading {
  readonly level: Level;
  /** The names of the domain and the format that the text turned out to be in. */
  readonly domain: string;
  readonly format: string;
  readonly warnings: readonly string[];
}

export interface ReadLevelOptions {
  /** The name of the text's format. By default, the format that fits the text best. */
  readonly format?: string;
  /** The tiles that the text's characters or numbers stand for, as `{ C: "coin" }` or as "C=coin,P=powerBlock". */
  readonly legend?: string | Readonly<Record<string, string>>;
}

interface Candidate {
  readonly domain: string;
  readonly format: string;
  readonly reader: Format;
}

/**
 * Reads a level of any domain, or of the game that the registry is bound to.
 * @param options The options, or just the name of the format.
 * @throws InputError if the text holds no level, or the format or the legend is at fault.
 */
export function readLevel(registry: Registry, text: string, options?: string | ReadLevelOptions): Reading {
  const given = typeof options === "string" ? { format: options } : options;
  const reading = readAmong(registry, registry.domains.names, text, given);
  const game = reading.level.game ?? registry.bound?.game;
  return game ? { ...reading, level: { ...reading.level, game } } : reading;
}

/** Reads a level of any domain. If several domains fit equally well, `domain` wins. */
export function readLevelPreferring(registry: Registry, text: string, domain: string): Reading {
  return readAmong(registry, [...new Set([domain, ...registry.domains.names])], text);
}

function candidatesOf(registry: Registry, domains: readonly string[], needsLegend: boolean): Candidate[] {
  const { bound } = registry;
  return (bound ? [bound.domain] : domains).flatMap((name) => {
    const domain = registry.domains.get(name);
    // A domain with `forGame` has no symbols until its game is known, so it can only read files that store their game.
    const hasSymbols = bound !== undefined || !domain.forGame;
    const formats = Object.entries(registry.formatsOf(name)).filter(
      ([, { holdsGame }]) => hasSymbols || holdsGame,
    );
    if (hasSymbols && needsLegend && !formats.some(([, { legendNames }]) => legendNames))
      formats.push(["text", impliedFormat(domain)]);
    return formats.map(([format, reader]) => ({ domain: name, format, reader }));
  });
}

function readAmong(
  registry: Registry,
  domains: readonly string[],
  text: string,
  options: ReadLevelOptions = {},
): Reading {
  const { format } = options;
  const all = candidatesOf(registry, domains, options.legend !== undefined);
  const allowed = all.filter((candidate) => (format ?? candidate.format) === candidate.format);
  if (allowed.length === 0) {
    const names = [...new Set(all.map((other) => other.format))];
    throw new InputError(`There is no format ${JSON.stringify(format)}; ${suggest(format ?? "", names)}`);
  }
  if (text.trim() === "") throw new InputError("It is empty, but should hold a level.");
  try {
    // `splitLines` throws if there are too many lines, before any format sees the text.
    if (!isMarkup(text)) splitLines(text);
    if (options.legend === undefined) return readBest(allowed, text, format);
    const legend = parseLegend(
      options.legend,
      all.map(({ reader }) => reader.legendNames ?? []),
    );
    return readWithLegend(allowed, text, legend, format);
  } catch (cause) {
    throw cause instanceof SyntaxError ? new InputError(cause.message, { cause }) : cause;
  }
}

function readWithLegend(
  allowed: readonly Candidate[],
  text: string,
  legend: UserLegend,
  format?: string,
): Reading {
  const sheet = sheetOf(text);
  if (
    ![...legendIn(sheet, legend).keys()].some((symbol) => sheet.lines.some((line) => line.includes(symbol)))
  ) {
    const reading = readBest(allowed, text, format);
    return {
      ...reading,
      warnings: [...reading.warnings, "The legend was not used: it names none of its cells."],
    };
  }
  const able = allowed.filter(({ reader }) =>
    [...legend.values()].every((name) => reader.legendNames?.includes(name)),
  );
  if (able.length > 0) return readBest(able, text, format, legend);
  throw new InputError(
    `The format ${JSON.stringify(format)} cannot take this legend; leave one of them out.`,
  );
}

/** Returns the error message for a text that no format fits. */
function refusalOf(text: string): string {
  const { kind, lines, words, fault } = sheetOf(text);
  const isRow = (line: string, at: number): boolean =>
    line.trim() !== "" && !isProse(line) && (kind !== "characters" || line.length === lines[at + 1]?.length);
  const cell = lines.find(isRow)?.trim()[0];
  if (cell === undefined) return fault ?? "It holds no level: no line of it is made of tiles.";
  const word = JSON.stringify(words.wordOf(cell));
  return `It is a grid of cells such as ${word}, which no format has; say what they mean with --legend '${word.slice(1, -1)}=NAME,...'.`;
}

/** Of the formats that fit best, takes the first that can read the text. */
function readBest(
  allowed: readonly Candidate[],
  text: string,
  format?: string,
  legend?: UserLegend,
): Reading {
  const fits = allowed.map((candidate) => ({ candidate, fit: candidate.reader.fit(text, legend) || 0 }));
  const [best] = fits.sort((one, other) => other.fit - one.fit);
  if (best.fit === 0 && format === undefined) throw new InputError(refusalOf(text));
  const tied = fits.filter(({ fit }) => fit > best.fit - NEAR_TIE).map(({ candidate }) => candidate);
  const results = tied.map(attempt);
  const readings = results.filter((result): result is Reading => !(result instanceof SyntaxError));
  if (readings.length === 0) throw results[0];
  const [reading] = readings;
  const rival = readings.find(({ level }) => !sameBytes(level.tiles, reading.level.tiles));
  const doubts = [
    rival &&
      `Read as ${reading.format}, but it fits ${rival.format} as well, which reads it otherwise; --from chooses.`,
    reading.domain !== tied[0].domain &&
      `Read as ${reading.format}, since ${tied[0].format}, which fits as well, refuses it.`,
  ].filter((doubt) => typeof doubt === "string");
  return { ...reading, warnings: [...reading.warnings, ...doubts] };

  function attempt({ reader, ...names }: Candidate): Reading | SyntaxError {
    const warnings: string[] = [];
    try {
      return { level: reader.read(text, (warning) => warnings.push(warning), legend), ...names, warnings };
    } catch (error) {
      // Only the best format's unexpected errors are thrown. Another format that fails is just skipped.
      if (error instanceof SyntaxError) return error;
      if (reader === best.candidate.reader) throw error;
      return new SyntaxError();
    }
  }
}
