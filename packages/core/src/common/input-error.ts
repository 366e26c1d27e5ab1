/** The user's input is at fault, not the program. The message is one sentence that names the cause. */
export class InputError extends Error {
  override readonly name = "InputError";
  /** The config key whose value is at fault, as in "start.0", where one is known. */
  readonly key?: string;

  constructor(message?: string, options?: ErrorOptions & { readonly key?: string }) {
    super(message, options);
    if (options?.key !== undefined) this.key = options.key;
  }
}

/** Blames a config key for any complaint that names none. */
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
