// The cells of a tile layer, in each of the ways that Tiled stores them.

import { type Json, quote } from "@evolevel/formats";
import { decompress, UNPACKERS } from "./decompress.js";

export function isCell(value: unknown): value is number {
  return typeof value === "number" && value === value >>> 0;
}

/** Reads one cell from each match, so that a layer that is far too long is never held in memory. */
function matchCells(
  text: string,
  pattern: RegExp,
  count: number,
  cellOf: (match: string) => number,
): Uint32Array | undefined {
  const cells = new Uint32Array(count);
  let at = 0;
  for (const [match] of text.matchAll(pattern)) {
    const cell = cellOf(match);
    if (at === count || !isCell(cell)) return undefined;
    cells[at++] = cell;
  }
  return at === count ? cells : undefined;
}

function gidOfTag(tag: string): number {
  return Number(/\sgid\s*=\s*["']([^"']*)/.exec(tag)?.[1] ?? 0);
}

function decodeBase64(text: string): Uint8Array | undefined {
  try {
    const binary = atob(text);
    return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
  } catch {
    return undefined;
  }
}

function decode({ data, encoding, compression }: Json, count: number): ArrayLike<number> | undefined {
  if (Array.isArray(data))
    return !compression && data.length === count && data.every(isCell) ? data : undefined;
  if (typeof data !== "string") return undefined;
  if (encoding === "csv") return matchCells(data, /[^\s,]+/g, count, Number);
  if (encoding === "xml") return matchCells(data, /<tile\b[^<>]*/g, count, gidOfTag);
  const packed = decodeBase64(data);
  const bytes = packed && compression ? decompress(packed, compression, 4 * count) : packed;
  return bytes?.length === 4 * count ? new Uint32Array(bytes.buffer) : undefined;
}

export function readCells(layer: Json, count: number): ArrayLike<number> {
  const { name, compression } = layer;
  if (compression && !UNPACKERS.has(compression)) {
    throw new SyntaxError(
      `The layer ${quote(name)} has the compression ${quote(compression)}, but must have gzip, zlib, zstd or none.`,
    );
  }
  const cells = decode(layer, count);
  if (cells) return cells;
  throw new SyntaxError(
    `The layer ${quote(name)} must ${compression ? "unpack to" : "hold"} ${count} tile numbers, one for each cell of the map.`,
  );
}
