// The layout of a checkpoint, and of an island on its way to another machine:
//   "EVOLEVEL", the format's version and the header's length as little-endian 32-bit integers,
//   the header as JSON, the SHA-256 of all that, the banks, and the SHA-256 of the banks.
// The header has a checksum of its own, so that nothing is allocated on the word of a damaged one.
import { createHash } from "node:crypto";
import { type Bank, bytesOf } from "../../search/population-buffer.js";

const MAGIC = "EVOLEVEL";
const VERSION = 1;
const CHUNK_BYTES = 2 ** 23;

export const PREAMBLE_BYTES = MAGIC.length + 8;
export const DIGEST_BYTES = 32;

/** What is wrong with stored bytes. The message reads on from their name. */
export class Damage extends Error {}

export const CUT_SHORT = "is cut short";
export const CORRUPT = "is corrupt: its checksum does not match";

export function digestOf(bytes: Uint8Array): Buffer {
  return createHash("sha256").update(bytes).digest();
}

// JSON has no infinities, and fitness and limits do.
const replacer = (_key: string, value: unknown): unknown =>
  value === Number.POSITIVE_INFINITY || value === Number.NEGATIVE_INFINITY
    ? { $number: String(value) }
    : value;
const reviver = (_key: string, value: unknown): unknown =>
  typeof value === "object" && value !== null && "$number" in value ? Number(value.$number) : value;

function frameHeader(header: unknown): Buffer {
  const json = Buffer.from(JSON.stringify(header, replacer));
  const head = Buffer.concat([Buffer.from(MAGIC), Buffer.alloc(8), json]);
  head.writeUInt32LE(VERSION, MAGIC.length);
  head.writeUInt32LE(json.length, MAGIC.length + 4);
  return Buffer.concat([head, digestOf(head)]);
}

/** The length of the framed header that begins with these bytes. */
export function framedLength(preamble: Buffer): number {
  if (preamble.length < PREAMBLE_BYTES) throw new Damage(CUT_SHORT);
  if (preamble.toString("latin1", 0, MAGIC.length) !== MAGIC)
    throw new Damage("is corrupt, or not evolevel's");
  const version = preamble.readUInt32LE(MAGIC.length);
  if (version !== VERSION)
    throw new Damage(`is corrupt, or of a newer format (version ${version}) than this evolevel reads`);
  return PREAMBLE_BYTES + preamble.readUInt32LE(MAGIC.length + 4) + DIGEST_BYTES;
}

export function unframeHeader<Header>(framed: Buffer): Header {
  const head = framed.subarray(0, -DIGEST_BYTES);
  if (!digestOf(head).equals(framed.subarray(-DIGEST_BYTES))) throw new Damage(CORRUPT);
  return JSON.parse(head.toString("utf8", PREAMBLE_BYTES), reviver);
}

/** Views of the banks' own memory, so that gigabytes pass through without a copy. */
export function* chunksOf(banks: readonly Bank[]): Generator<Uint8Array> {
  for (const bytes of banks.flatMap(bytesOf)) {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield bytes.subarray(at, at + CHUNK_BYTES);
  }
}

/** The whole of it, piece by piece. */
export function* frame(header: unknown, banks: readonly Bank[]): Generator<Uint8Array> {
  const hash = createHash("sha256");
  yield frameHeader(header);
  for (const chunk of chunksOf(banks)) {
    hash.update(chunk);
    yield chunk;
  }
  yield hash.digest();
}
