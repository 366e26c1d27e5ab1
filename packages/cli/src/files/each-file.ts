import { InputError } from "@evolevel/core";
import { BAD_INPUT, FAILED } from "../exit-codes.js";
import { complain } from "../terminal/output.js";

/** A fault of the program or of a plug-in, met on one file. */
export class FileFailure extends Error {
  constructor(path: string, cause: unknown) {
    super(`${path}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
  }
}

/** Puts a file's name before an error about it. */
export function aboutFile(path: string, cause: unknown): Error {
  const isComplaint = cause instanceof InputError || cause instanceof SyntaxError;
  return isComplaint ? new InputError(`${path}: ${cause.message}`, { cause }) : new FileFailure(path, cause);
}

export function inFile<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    throw aboutFile(path, cause);
  }
}

/** Reports an error about one file and sets the exit code, in which bad input counts most. Throws any other. */
export function reportFile(error: unknown): undefined {
  if (!(error instanceof InputError || error instanceof FileFailure)) throw error;
  complain(error.message);
  if (error instanceof InputError) process.exitCode = BAD_INPUT;
  else process.exitCode ||= FAILED;
}

/** Reports each file that is at fault, and leaves it out, so that it hides no other's result. */
export function eachFile<File, Result>(files: readonly File[], handle: (file: File) => Result): Result[] {
  return files.flatMap((file) => {
    try {
      return [handle(file)];
    } catch (error) {
      reportFile(error);
      return [];
    }
  });
}
