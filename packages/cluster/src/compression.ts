import { promisify } from "node:util";
import { brotliCompress, brotliDecompress, constants } from "node:zlib";

/** zlib hands each chunk to another thread. At the default of 16 KiB, the handover takes longer than the work. */
const CHUNK_BYTES = 2 ** 20;

/** The genomes of a population are much alike, so even the fastest setting shrinks them well. */
export function compress(bytes: Uint8Array): Promise<Buffer> {
  return promisify(brotliCompress)(bytes, {
    params: { [constants.BROTLI_PARAM_QUALITY]: 0 },
    chunkSize: CHUNK_BYTES,
  });
}

export function decompress(bytes: Uint8Array): Promise<Buffer> {
  return promisify(brotliDecompress)(bytes, { chunkSize: CHUNK_BYTES });
}
