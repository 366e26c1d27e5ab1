import { InputError } from "../../common/input-error.js";
import { sameBytes } from "../../common/same-bytes.js";
import { suggest } from "../../common/suggest.js";
import type { Format } from "../../contract/format.js";
import type { Level } from "../../contract/level.js";
import type { Registry } from "../registry/registry.js";
import { formatsOf } from "./formats-of.js";
import { mapFormats } from "./tiled/map-formats.js";

/** A format may take less than this off its fit to give way to another, and the doubt is still reported. */
const NEAR_TIE = 1e-6;

export interface Reading {
  readonly level: Level;
  /** The names of the domain and the format that the text turned out to be in. */
  readonly domain: string;
  readonly format: string;
  readonly warnings: readonly string[];
}

interface Candidate {
  readonly domain: string;
  readonly format: string;
  readonly reader: Format;
}

function readAs({ domain, format, reader }: Candidate, text: string): Reading {
  const warnings: string[] = [];
  try {
    return { level: reader.read(text, (warning) => warnings.push(warning)), domain, format, warnings };
  } catch (cause) {
    throw cause instanceof SyntaxError ? new InputError(cause.message, { cause }) : cause;
  }
}

/** Whether a format would read other tiles, leaving aside any rows that it adds at the top. */
function readsOtherwise(rival: Candidate, text: string, { tiles }: Level): boolean {
  try {
    return !sameBytes(readAs(rival, text).level.tiles.slice(-tiles.length), tiles);
  } catch {
    return false;
  }
}

/**
 * Reads a level of any domain.
 * @param format The name of its format. By default, the one that fits the text best.
 * @throws InputError if the text holds no level, or the format is unknown.
 */
export function readLevel(registry: Registry, text: string, format?: string): Reading {
  return readAmong(candidatesOf(registry, registry.domains.names), text, format);
}

/** Reads a level of any domain, but lets one domain win a tie. */
export function readLevelPreferring(registry: Registry, text: string, domain: string): Reading {
  return readAmong(candidatesOf(registry, [...new Set([domain, ...registry.domains.names])]), text);
}

function candidatesOf(registry: Registry, domains: readonly string[]): Candidate[] {
  return domains.flatMap((name) => {
    const domain = registry.domains.get(name);
    const own = formatsOf(domain);
    const maps = Object.entries(mapFormats({ ...domain, name })).filter(([format]) => !(format in own));
    return [...Object.entries(own), ...maps].map(([format, reader]) => ({ domain: name, format, reader }));
  });
}

function readAmong(all: readonly Candidate[], text: string, format?: string): Reading {
  const allowed = all.filter((candidate) => (format ?? candidate.format) === candidate.format);
  if (allowed.length === 0) {
    throw new InputError(
      `There is no format ${JSON.stringify(format)}; ${suggest(format ?? "", [
        ...new Set(all.map((other) => other.format)),
      ])}`,
    );
  }
  if (text.trim() === "") throw new InputError("It is empty, but should hold a level.");
  const fits = allowed.map(({ reader }) => reader.fit(text));
  const bestFit = Math.max(...fits);
  if (bestFit === 0 && format === undefined)
    throw new InputError("It holds no level: no line of it is made of tiles.");
  const best = allowed[fits.indexOf(bestFit)];
  const tied = allowed.filter((other, index) => other !== best && fits[index] > bestFit - NEAR_TIE);
  const reading = readAs(best, text);
  const rival = tied.find((candidate) => readsOtherwise(candidate, text, reading.level));
  if (!rival) return reading;
  const doubt = `Read as ${best.format}, but it fits ${rival.format} as well, where its symbols mean other tiles.`;
  return { ...reading, warnings: [...reading.warnings, doubt] };
}
