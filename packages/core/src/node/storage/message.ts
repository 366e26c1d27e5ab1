import type { PopulationBuffer } from "../../search/population-buffer.js";
import {
  BadStoredData,
  CORRUPT,
  chunksOf,
  DIGEST_BYTES,
  digestOf,
  frame,
  readPreamble,
  unframeHeader,
} from "./framing.js";

export interface Message<Header> {
  readonly header: Header;
  /** Checks that the message's body fits the buffers, and returns a function that copies the body into them. */
  fitTo(buffers: readonly PopulationBuffer[]): () => void;
}

/** A header and some buffers as one array of bytes, with checksums. */
export function writeMessage(header: unknown, buffers: readonly PopulationBuffer[]): Uint8Array {
  return Buffer.concat([...frame(header, buffers)]);
}

export function readMessage<Header>(message: Uint8Array): Message<Header> {
  const bytes = Buffer.from(message.buffer, message.byteOffset, message.length);
  try {
    const { version, length } = readPreamble(bytes);
    const header = unframeHeader<Header>(bytes.subarray(0, length));
    const body = bytes.subarray(length, -DIGEST_BYTES);
    if (!digestOf(body).equals(bytes.subarray(-DIGEST_BYTES))) throw new BadStoredData(CORRUPT);
    if (version === 1) throw new BadStoredData("comes from an older evolevel; update it there");
    return { header, fitTo: (buffers) => fit(body, [...chunksOf(buffers)]) };
  } catch (cause) {
    throw cause instanceof BadStoredData
      ? new Error(`An island from another machine ${cause.message}.`, { cause })
      : cause;
  }
}

function fit(body: Uint8Array, chunks: readonly Uint8Array[]): () => void {
  if (chunks.reduce((sum, { length }) => sum + length, 0) !== body.length) {
    throw new Error(
      "An island from another machine has genomes of another size, so the plug-ins there differ.",
    );
  }
  return () => {
    let at = 0;
    for (const chunk of chunks) {
      chunk.set(body.subarray(at, at + chunk.length));
      at += chunk.length;
    }
  };
}
