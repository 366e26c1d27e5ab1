import { InputError } from "../input-error.js";

/** Runs `work`, and sets `key` on any InputError from it that has no key yet. */
export function atKey<Result>(key: string, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof InputError) || cause.key !== undefined) throw cause;
    throw new InputError(cause.message, { cause, key });
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
