import { InputError } from "@evolevel/core";
import { BAD_INPUT, FAILED } from "../exit-codes.js";
import { printError } from "../terminal/output.js";

/** A failure of evolevel or of a plug-in while it handled one file. Bad input is an InputError instead. */
export class FileFailure extends Error {
  constructor(path: string, cause: unknown) {
    super(`${path}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
  }
}

/** Prefixes an error with the name of the file that it is about. */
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

/** Reports an error about one file and sets the exit code, where bad input takes priority. Rethrows other errors. */
export function reportFile(error: unknown): undefined {
  if (!(error instanceof InputError || error instanceof FileFailure)) throw error;
  printError(error.message);
  if (error instanceof InputError) process.exitCode = BAD_INPUT;
  else process.exitCode ||= FAILED;
}

/** Handles each file. A file that fails is reported and skipped, so that the other files still give results. */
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
