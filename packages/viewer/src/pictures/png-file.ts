// Encodes PNG files with a palette. A general-purpose encoder spent a third of its time copying the rows.
import { zlibSync } from "fflate";

const SIGNATURE = Uint8Array.of(137, 80, 78, 71, 13, 10, 26, 10);
/** Eight bits a pixel, a palette, and the usual compression and filters with no interlacing. */
const FORMAT = [8, 3, 0, 0, 0];
const OPAQUE = 255;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function bytesOf(word: number): number[] {
  return [24, 16, 8, 0].map((shift) => (word >>> shift) & 255);
}

function chunk(name: string, data: ArrayLike<number>): Uint8Array {
  const bytes = new Uint8Array(data.length + 12);
  const end = bytes.length - 4;
  bytes.set([...bytesOf(data.length), ...[...name].map((letter) => letter.charCodeAt(0))]);
  bytes.set(data, 8);
  let crc = -1;
  for (let at = 4; at < end; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  bytes.set(bytesOf(~crc), end);
  return bytes;
}

/**
 * Each of the `rows` is a zero byte, for no filter, and then one byte per pixel. The `palette` has "#rrggbb" colours,
 * and any "#rrggbbaa" colours must come first.
 */
export function encodePng(
  width: number,
  height: number,
  rows: Uint8Array,
  palette: readonly string[],
): Uint8Array {
  const channel = (colour: string, at: number): number =>
    Number.parseInt(colour.slice(at, at + 2) || "ff", 16);
  const alphas = palette.map((colour) => channel(colour, 7)).filter((alpha) => alpha !== OPAQUE);
  const parts = [
    SIGNATURE,
    chunk("IHDR", [...bytesOf(width), ...bytesOf(height), ...FORMAT]),
    chunk(
      "PLTE",
      palette.flatMap((colour) => [1, 3, 5].map((at) => channel(colour, at))),
    ),
    ...(alphas.length > 0 ? [chunk("tRNS", alphas)] : []),
    chunk("IDAT", zlibSync(rows, { level: 1 })),
    chunk("IEND", []),
  ];
  const file = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    file.set(part, at);
    at += part.length;
  }
  return file;
}
