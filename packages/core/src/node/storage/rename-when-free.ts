// Windows refuses to write or replace a file that another program has open.
import { renameSync } from "node:fs";

const PAUSES_MILLISECONDS = [10, 20, 40, 80, 160, 320, 640];

/** Whether an error means that the file is in use. The code varies with the call, WSL and network shares. */
export function isBusy(error: unknown): boolean {
  return ["EBUSY", "EPERM", "EACCES"].includes(String((error as NodeJS.ErrnoException).code));
}

/** Renames a file, and retries while it is in use. Virus scanners and indexers open every new file for a moment. */
export function renameWhenFree(from: string, to: string): void {
  for (const pause of PAUSES_MILLISECONDS) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (!isBusy(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  renameSync(from, to);
}
