/** The user's input is at fault, not the program. The message is one sentence that names the cause. */
export class InputError extends Error {
  override readonly name = "InputError";
  /** The config key whose value is at fault, as in "start.0", if it is known. */
  readonly key?: string;

  constructor(message?: string, options?: ErrorOptions & { readonly key?: string }) {
    super(message, options);
    if (options?.key !== undefined) this.key = options.key;
  }
}
