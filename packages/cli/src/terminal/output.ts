// Results go to standard output, and all else to standard error.

/** Lines that are redrawn in place at the bottom of a terminal, such as the progress bar. */
export interface Footer {
  erase(): void;
  draw(): void;
}

let footer: Footer | undefined;

/** While a footer is set, all output is written above it. Otherwise the footer's next redraw would erase the output. */
export function setFooter(next: Footer | undefined): void {
  footer = next;
}

function writeLine(stream: NodeJS.WriteStream, text: string): void {
  footer?.erase();
  stream.write(`${text}\n`);
  footer?.draw();
}

/** Escapes control characters, with which text from a user's file could send commands to the terminal. */
export function printable(text: string): string {
  return text.replace(
    /[^\P{Cc}\n]/gu,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

export function print(text: string): void {
  writeLine(process.stdout, text);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

export function tell(text: string): void {
  // An error may quote an argument, and a Redis URL in that argument may hold a password.
  writeLine(process.stderr, printable(text).replace(/(rediss?:\/*)\S*@/gi, "$1***@"));
}

export function warn(text: string): void {
  tell(`warning: ${text}`);
}

export function printError(text: string): void {
  tell(`error: ${text}`);
}
