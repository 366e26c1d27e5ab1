import { getSystemErrorMap } from "node:util";

/** The system's own words for why a file operation failed, as in "no such file or directory". */
export function reasonOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

/** Runs a write, and names the path and the cause if it fails. */
export function writing<Result>(path: string, write: () => Result): Result {
  try {
    return write();
  } catch (cause) {
    const { code, syscall } = cause as NodeJS.ErrnoException;
    const mayBeOpen = code === "EBUSY" || (code === "EPERM" && syscall === "rename");
    const advice = mayBeOpen ? "; close it in any program that has it open" : "";
    throw new Error(`Cannot write ${path}: ${reasonOf(cause)}${advice}.`, { cause });
  }
}
