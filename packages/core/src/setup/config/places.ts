/** Called for each key and list entry of a text, in order. The path is valid only during the call. */
export type OnPlace = (path: readonly (string | number)[], offset: number) => void;

/** Returns the line and the column of an offset. Both count from 1. */
export function positionAt(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}
