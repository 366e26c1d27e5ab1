// Finds the position of each key in a TOML text, which the parser does not report. The parser reports bad syntax.
import { DEEPEST, tooDeep } from "../../common/nesting.js";
import { type OnPlace, positionAt } from "./places.js";

/** Matches a comment, a string, a word or a sign. An unclosed string matches too, so it is scanned only once. */
const TOKEN =
  /#[^\n]*|"""(?:\\[\s\S]?|[^\\])*?(?:"{3,5}|$)|'''[\s\S]*?(?:'{3,5}|$)|"(?:\\.|[^"\\\n])*"?|'[^'\n]*'?|[^\s#"'[\]{}=,.]+|[\n[\]{}=,.]/g;

/** An open table or inline list. `depth` is the length of its path. */
interface Frame {
  readonly depth: number;
  /** How many entries a list has had. A table has no count. */
  entries?: number;
}

/** @throws InputError as soon as the text is nested too deeply, so that the parser never sees such a text. */
export function visitToml(text: string, onPlace: OnPlace): void {
  const path: (string | number)[] = [];
  /** The place of the last entry of each `[[list]]`. */
  const lastEntries = new Map<string, number>();
  let frames: Frame[] = [{ depth: 0 }];
  let expected: "key" | "header" | "value" | "end" = "key";
  let isListHeader = false;

  function enter(key: string | number, offset: number): void {
    if (path.push(key) > DEEPEST) throw tooDeep(`Line ${positionAt(text, offset).line}`);
    onPlace(path, offset);
  }

  function readHeader(token: string, offset: number): void {
    if (token === "[") isListHeader = true;
    else if (token === "." || token === "]") {
      const name = path.join("\n");
      if (token === "]" && isListHeader) lastEntries.set(name, (lastEntries.get(name) ?? -1) + 1);
      const entry = lastEntries.get(name);
      if (entry !== undefined) enter(entry, offset);
    } else enter(unquote(token), offset);
  }

  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const frame = frames[frames.length - 1];
    const isInline = frames.length > 1;
    if (token[0] === "#" || (token === "\n" && isInline)) continue;
    if (token === "\n" || token === ",") {
      path.length = Math.min(path.length, frame.depth);
      expected = frame.entries === undefined ? "key" : "value";
    } else if (expected === "header") {
      readHeader(token, index);
      if (token === "]") [frames, expected] = [[{ depth: path.length }], "end"];
    } else if (token === "]" || token === "}") {
      if (isInline) frames.pop();
      expected = "end";
    } else if (expected === "key") {
      if (token === "[" && !isInline) [path.length, isListHeader, expected] = [0, false, "header"];
      else if (token === "=") expected = "value";
      else if (token !== ".") enter(unquote(token), index);
    } else if (expected === "value") {
      if (frame.entries !== undefined) enter(frame.entries++, index);
      if (token === "[") frames.push({ depth: path.length, entries: 0 });
      if (token === "{") frames.push({ depth: path.length });
      expected = token === "[" ? "value" : token === "{" ? "key" : "end";
    }
  }
}

function unquote(token: string): string {
  return token[0] === '"' || token[0] === "'" ? token.slice(1, -1) : token;
}
