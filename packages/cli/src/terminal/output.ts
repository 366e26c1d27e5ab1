// Results go to standard output, and all else to standard error.

/** Lines that are redrawn in place at the bottom of a terminal, such as the progress bar. */
export interface Footer {
  erase(): void;
  draw(): void;
}

let footer: Footer | undefined;

/** Until it is unset, all output is written above this footer, whose next redraw would otherwise erase it. */
export function setFooter(next: Footer | undefined): void {
  footer = next;
}

function writeLine(stream: NodeJS.WriteStream, text: string): void {
  footer?.erase();
  stream.write(`${text}\n`);
  footer?.draw();
}

/** Control characters in users' text could otherwise drive the terminal. */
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
  // An argument may be quoted back in an error, and a URL in it may hold a password.
  writeLine(process.stderr, printable(text).replace(/(rediss?:\/*)\S*@/gi, "$1***@"));
}

export function warn(text: string): void {
  tell(`warning: ${text}`);
}

export function complain(text: string): void {
  tell(`error: ${text}`);
}
