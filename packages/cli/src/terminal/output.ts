// Results go to standard output, and all else to standard error.

/** Control characters in users' text could otherwise drive the terminal. */
export function printable(text: string): string {
  return text.replace(
    /[^\P{Cc}\n]/gu,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

export function tell(text: string): void {
  // An argument may be quoted back in an error, and a URL in it may hold a password.
  process.stderr.write(`${printable(text).replace(/(rediss?:\/*)\S*@/gi, "$1***@")}\n`);
}

export function warn(text: string): void {
  tell(`warning: ${text}`);
}

export function complain(text: string): void {
  tell(`error: ${text}`);
}
