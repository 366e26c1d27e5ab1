// Unpacks a layer whose size is known. It works piece by piece, and stops as soon as the output is too long.
import { Gunzip, Unzlib } from "fflate";
import { Decompress } from "fzstd";

type Unpacker = new (
  onData: (piece: Uint8Array) => void,
) => { push(piece: Uint8Array, isLast: boolean): void };

export const UNPACKERS: ReadonlyMap<unknown, Unpacker> = new Map<unknown, Unpacker>([
  ["gzip", Gunzip],
  ["zlib", Unzlib],
  ["zstd", Decompress],
]);

/** Deflate expands a piece at most about a thousand times. */
const PIECE_BYTES = 4096;
const LARGEST_WINDOW = 2 ** 25;

/** The bytes that a zstd frame's header asks to have allocated (RFC 8878, section 3.1.1.1). */
function windowOf(frame: Uint8Array): number {
  const descriptor = frame[4];
  const isOneSegment = (descriptor & 0x20) !== 0;
  if (!isOneSegment) return 2 ** (10 + (frame[5] >> 3));
  const start = 5 + [0, 1, 2, 4][descriptor & 3];
  return frame
    .subarray(start, start + 2 ** (descriptor >> 6))
    .reduceRight((sum, byte) => sum * 256 + byte, 0);
}

/** Returns nothing unless the bytes unpack to exactly `size`. */
export function decompress(packed: Uint8Array, compression: unknown, size: number): Uint8Array | undefined {
  const Stream = UNPACKERS.get(compression);
  if (!Stream || (compression === "zstd" && windowOf(packed) > LARGEST_WINDOW)) return undefined;
  const bytes = new Uint8Array(size);
  let length = 0;
  const stream = new Stream((piece) => {
    // This throws a RangeError past the end.
    bytes.set(piece, length);
    length += piece.length;
  });
  try {
    for (let at = 0; at < packed.length; at += PIECE_BYTES)
      stream.push(packed.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= packed.length);
  } catch {
    return undefined;
  }
  return length === size ? bytes : undefined;
}
