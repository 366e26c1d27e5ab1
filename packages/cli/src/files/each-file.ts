import { InputError } from "@evolevel/core";
import { complain } from "../terminal/output.js";

/** Puts a file's name before any complaint about what it holds. */
export function inFile<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    const isComplaint = cause instanceof InputError || cause instanceof SyntaxError;
    throw isComplaint ? new InputError(`${path}: ${cause.message}`, { cause }) : cause;
  }
}

/** Reports each file that is at fault, and leaves it out, so that it hides no other's result. */
export function eachFile<File, Result>(files: readonly File[], handle: (file: File) => Result): Result[] {
  return files.flatMap((file) => {
    try {
      return [handle(file)];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      complain(error.message);
      return [];
    }
  });
}
