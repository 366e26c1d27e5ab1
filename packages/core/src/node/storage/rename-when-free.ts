import { rename } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";

const PAUSES_MILLISECONDS = [10, 20, 40, 80, 160, 320, 640, 1280];

/** Windows refuses to replace a file that is open, and a virus scanner opens every new one for a moment. */
export async function renameWhenFree(from: string, to: string): Promise<void> {
  for (const pause of PAUSES_MILLISECONDS) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (!["EBUSY", "EPERM", "EACCES"].includes(String((error as NodeJS.ErrnoException).code))) throw error;
      await sleep(pause);
    }
  }
  return rename(from, to);
}
