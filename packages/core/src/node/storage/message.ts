import type { Bank } from "../../search/population-buffer.js";
import {
  CORRUPT,
  chunksOf,
  Damage,
  DIGEST_BYTES,
  digestOf,
  frame,
  framedLength,
  unframeHeader,
} from "./framing.js";

export interface Parcel<Header> {
  readonly header: Header;
  unpackInto(banks: readonly Bank[]): void;
}

/** A header and some banks as one array of bytes. */
export function sealParcel(header: unknown, banks: readonly Bank[]): Uint8Array {
  return Buffer.concat([...frame(header, banks)]);
}

export function openParcel<Header>(sealed: Uint8Array): Parcel<Header> {
  const bytes = Buffer.from(sealed.buffer, sealed.byteOffset, sealed.length);
  try {
    const length = framedLength(bytes);
    const header = unframeHeader<Header>(bytes.subarray(0, length));
    const body = bytes.subarray(length, -DIGEST_BYTES);
    if (!digestOf(body).equals(bytes.subarray(-DIGEST_BYTES))) throw new Damage(CORRUPT);
    return { header, unpackInto: (banks) => unpack(body, banks) };
  } catch (cause) {
    throw cause instanceof Damage
      ? new Error(`An island from another machine ${cause.message}.`, { cause })
      : cause;
  }
}

function unpack(body: Uint8Array, banks: readonly Bank[]): void {
  const chunks = [...chunksOf(banks)];
  if (chunks.reduce((sum, { length }) => sum + length, 0) !== body.length) {
    throw new Error(
      "An island from another machine has genomes of another size, so the plug-ins there differ.",
    );
  }
  let at = 0;
  for (const chunk of chunks) {
    chunk.set(body.subarray(at, at + chunk.length));
    at += chunk.length;
  }
}
