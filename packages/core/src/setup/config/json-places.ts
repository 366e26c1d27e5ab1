// Finds the position of each key in a JSON text, and of the first syntax error. The text may have comments.

import { InputError } from "@evolevel/contract";
import { type ParseErrorCode, printParseErrorCode, visit } from "jsonc-parser";
import { DEEPEST, tooDeep } from "../../common/nesting.js";
import { type OnPlace, positionAt } from "./places.js";

const UNQUOTED = "keys and text must be in double quotes";
const ESCAPE = "a backslash must be doubled, unless it begins an escape such as \\n";

const CAUSES: Readonly<Record<string, string>> = {
  InvalidSymbol: UNQUOTED,
  InvalidNumberFormat: "a number is cut short",
  PropertyNameExpected: "a key in double quotes must come here",
  ValueExpected: "a value must come here",
  ColonExpected: "a colon must follow the key",
  CommaExpected: "a comma must come before this",
  CloseBraceExpected: "a closing } is missing",
  CloseBracketExpected: "a closing ] is missing",
  EndOfFileExpected: "nothing may follow the last }",
  UnexpectedEndOfComment: "a comment lacks its closing */",
  UnexpectedEndOfString: "text must have its closing quote on the same line",
  UnexpectedEndOfNumber: "a number is cut short",
  InvalidUnicode: ESCAPE,
  InvalidEscapeCharacter: ESCAPE,
  InvalidCharacter: "a tab or other control character in text must be written as an escape such as \\t",
};

/** @throws InputError for bad syntax, and as soon as the text is nested too deeply. */
export function visitJson(text: string, onPlace: OnPlace): void {
  /** The path's last part is a number inside a list, and a key inside a table. */
  const path: (string | number)[] = [];
  /** Where the last comma is, if nothing has followed it. */
  let comma: number | undefined;

  function reach(key: string | number, offset: number): void {
    comma = undefined;
    path[path.length - 1] = key;
    onPlace(path, offset);
  }

  function beginValue(offset: number): void {
    const last = path.at(-1);
    if (typeof last === "number") reach(last + 1, offset);
  }

  function open(first: string | number, offset: number): void {
    beginValue(offset);
    if (path.push(first) > DEEPEST) throw tooDeep(`Line ${positionAt(text, offset).line}`);
  }

  function refuse(code: ParseErrorCode, offset: number): never {
    const stray = /[}\]]/.test(text.charAt(offset)) ? comma : undefined;
    const cause =
      stray === undefined
        ? (CAUSES[printParseErrorCode(code)] ?? UNQUOTED)
        : `no comma may come before the closing ${text[offset]}`;
    const { line, column } = positionAt(text, stray ?? offset);
    throw new InputError(`Line ${line}, column ${column} is not valid JSON: ${cause}.`);
  }

  visit(text, {
    onObjectBegin: (offset) => open("", offset),
    onArrayBegin: (offset) => open(-1, offset),
    onObjectEnd: () => void path.pop(),
    onArrayEnd: () => void path.pop(),
    onObjectProperty: reach,
    onLiteralValue: (_value, offset) => beginValue(offset),
    onSeparator(sign, offset) {
      comma = sign === "," ? offset : undefined;
    },
    onError: refuse,
  });
}
