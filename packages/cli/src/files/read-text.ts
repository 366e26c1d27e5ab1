import { closeSync, openSync, readSync } from "node:fs";
import { InputError } from "@evolevel/core";
import { type Decoded, decodeText } from "@evolevel/formats";
import { reasonOf } from "./file-error.js";
import { isFolder } from "./path-kind.js";

const MEBIBYTE = 2 ** 20;

/** Reads a text file. A file over the limit is refused without being read in full. */
export function readText(path: string, mostMebibytes: number): Decoded {
  if (isFolder(path)) throw new InputError("It cannot be read: it is a folder.");
  const bytes = readUpTo(path, mostMebibytes * MEBIBYTE + 1);
  if (bytes.length > mostMebibytes * MEBIBYTE)
    throw new InputError(`It is over the limit of ${mostMebibytes} MiB.`);
  return decodeText(bytes);
}

/** Reads at most `limit` bytes. It counts as it reads, since a pipe has no size. */
export function readUpTo(path: string, limit: number): Uint8Array {
  let file: number | undefined;
  try {
    file = openSync(path, "r");
    const buffer = Buffer.allocUnsafe(limit);
    let length = 0;
    for (let read = 1; read > 0 && length < limit; length += read) {
      read = readSync(file, buffer, length, limit - length, null);
    }
    return buffer.subarray(0, length);
  } catch (cause) {
    throw new InputError(`It cannot be read: ${reasonOf(cause)}.`, { cause });
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
