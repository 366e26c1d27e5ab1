/** Is told of each key and list entry of a text, in order. The path is only good during the call. */
export type OnPlace = (path: readonly (string | number)[], offset: number) => void;

/** Both count from 1. */
export function positionAt(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}
