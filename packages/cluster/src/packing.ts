import { promisify } from "node:util";
import { brotliCompress, brotliDecompress, constants } from "node:zlib";

/** Redis holds at most 512 MB in a value. */
const LARGEST_PAYLOAD = 500_000_000;

/** Each chunk is a trip to another thread, and at the usual 16 KiB those take longer than the work. */
const CHUNK_BYTES = 2 ** 20;

/** Jobs hold JSON. The genomes of a population are much alike, so the fastest compression pays. */
export async function pack(bytes: Uint8Array): Promise<string> {
  const packed = await promisify(brotliCompress)(bytes, {
    params: { [constants.BROTLI_PARAM_QUALITY]: 0 },
    chunkSize: CHUNK_BYTES,
  });
  if ((packed.length * 4) / 3 > LARGEST_PAYLOAD)
    throw new Error("An island is over the 512 MB that Redis holds in a value; use more islands.");
  return packed.toString("base64");
}

export function unpack(text: string): Promise<Uint8Array> {
  return promisify(brotliDecompress)(Buffer.from(text, "base64"), { chunkSize: CHUNK_BYTES });
}
