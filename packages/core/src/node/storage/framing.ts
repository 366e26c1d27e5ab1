// The layout of a checkpoint, and of an island on its way to another machine:
//   "EVOLEVEL", the format's version and the header's length as little-endian 32-bit integers,
//   the header as JSON, the SHA-256 of all that, the population buffers, and the SHA-256 of the buffers.
// The header has a checksum of its own, so that nothing is allocated on the word of a damaged one.
import { createHash } from "node:crypto";
import { fromJson, toJson } from "../../common/json.js";
import { bytesOf, type PopulationBuffer } from "../../search/population-buffer.js";

const MAGIC = "EVOLEVEL";
const VERSION = 2;
const CHUNK_BYTES = 2 ** 23;

/** Format 1 stored two columns of metrics, whether the algorithm kept them or not. */
const FORMAT_1_METRICS = 2;

export const PREAMBLE_BYTES = MAGIC.length + 8;
export const DIGEST_BYTES = 32;

/** Stored bytes cannot be used. The message continues a sentence such as "The checkpoint FILE ...". */
export class BadStoredData extends Error {}

export const CUT_SHORT = "is cut short";
export const CORRUPT = "is corrupt: its checksum does not match";

export function digestOf(bytes: Uint8Array): Buffer {
  return createHash("sha256").update(bytes).digest();
}

function frameHeader(header: unknown): Buffer {
  const json = Buffer.from(toJson(header));
  const head = Buffer.concat([Buffer.from(MAGIC), Buffer.alloc(8), json]);
  head.writeUInt32LE(VERSION, MAGIC.length);
  head.writeUInt32LE(json.length, MAGIC.length + 4);
  return Buffer.concat([head, digestOf(head)]);
}

/** The format's version, and the length of the framed header that begins with these bytes. */
export function readPreamble(preamble: Buffer): { readonly version: number; readonly length: number } {
  if (preamble.length < PREAMBLE_BYTES) throw new BadStoredData(CUT_SHORT);
  if (preamble.toString("latin1", 0, MAGIC.length) !== MAGIC)
    throw new BadStoredData("is corrupt, or not evolevel's");
  const version = preamble.readUInt32LE(MAGIC.length);
  if (version < 1 || version > VERSION)
    throw new BadStoredData(`is corrupt, or of a newer format (version ${version}) than this evolevel reads`);
  return { version, length: PREAMBLE_BYTES + preamble.readUInt32LE(MAGIC.length + 4) + DIGEST_BYTES };
}

export function unframeHeader<Header>(framed: Buffer): Header {
  const head = framed.subarray(0, -DIGEST_BYTES);
  if (!digestOf(head).equals(framed.subarray(-DIGEST_BYTES))) throw new BadStoredData(CORRUPT);
  return fromJson(head.toString("utf8", PREAMBLE_BYTES));
}

/** Returns the buffer with format 1's two metric columns. A column that the buffer lacks is read and discarded. */
function asFormat1(buffer: PopulationBuffer): PopulationBuffer {
  const columnAt = (column: number): Float64Array =>
    buffer.metrics[column] ?? new Float64Array(buffer.fitness.length);
  return { ...buffer, metrics: Array.from({ length: FORMAT_1_METRICS }, (_, column) => columnAt(column)) };
}

/** Views of the buffers' own memory, so that gigabytes pass through without a copy. */
export function* chunksOf(
  buffers: readonly PopulationBuffer[],
  version: number = VERSION,
): Generator<Uint8Array> {
  for (const bytes of (version === 1 ? buffers.map(asFormat1) : buffers).flatMap(bytesOf)) {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield bytes.subarray(at, at + CHUNK_BYTES);
  }
}

/** Yields all the bytes to store, piece by piece. */
export function* frame(header: unknown, buffers: readonly PopulationBuffer[]): Generator<Uint8Array> {
  const hash = createHash("sha256");
  yield frameHeader(header);
  for (const chunk of chunksOf(buffers)) {
    hash.update(chunk);
    yield chunk;
  }
  yield hash.digest();
}
