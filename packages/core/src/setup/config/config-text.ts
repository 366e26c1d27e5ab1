import { type Config, type ConfigInput, InputError } from "@evolevel/contract";
import { getNodeValue, type Node, parseTree } from "jsonc-parser";
import { parse, stringify, TomlError } from "smol-toml";
import { USUAL_LEVELS } from "./config-schema.js";
import { visitJson } from "./json-places.js";
import { type OnPlace, positionAt } from "./places.js";
import { visitToml } from "./toml-places.js";

/** How a JSON text begins: with a brace, a comment, or a list that cannot be the header of a TOML table. */
const JSON_START = /^\s*(\{|\/[/*]|\[\s*(\{|\[\s*[[{]))/;

const MOST_PLACES = 20_000;

const withoutMark = (text: string): string => text.replace(/^\uFEFF/, "");

/** Returns a visitor that throws if a text has too many keys. Parsing such a text would take seconds. */
function countPlaces(text: string): OnPlace {
  let count = 0;
  return (_path, offset) => {
    if (++count <= MOST_PLACES) return;
    const { line } = positionAt(text, offset);
    throw new InputError(`Line ${line} passes the limit of ${MOST_PLACES} keys and list entries.`);
  };
}

function parseJson(text: string): ConfigInput {
  visitJson(text, countPlaces(text));
  const tree = parseTree(text) as Node;
  if (tree.type === "object") return getNodeValue(tree);
  throw new InputError(`Line ${positionAt(text, tree.offset).line} must open a table of keys with {.`);
}

function parseToml(text: string): ConfigInput {
  visitToml(text, countPlaces(text));
  try {
    return parse(text);
  } catch (cause) {
    if (!(cause instanceof TomlError)) throw cause;
    const reason = cause.message.split("\n")[0].replace("Invalid TOML document: ", "");
    throw new InputError(`Line ${cause.line}, column ${cause.column} is not valid TOML: ${reason}.`, {
      cause,
    });
  }
}

/**
 * Parses a config as TOML, or as JSON if the text begins with a brace or a JSON comment. `resolveConfig` checks the
 * result.
 * @throws InputError for bad syntax, nesting more than 100 deep, or more than 20,000 keys and list entries.
 */
export function parseConfig(text: string): ConfigInput {
  return (JSON_START.test(text) ? parseJson : parseToml)(withoutMark(text));
}

/**
 * Returns the line, from 1, on which a config gives a key, or else the line of the nearest enclosing table.
 * @param text A text that `parseConfig` accepts.
 * @param key The `key` of an InputError, as in "mutations.1.chance".
 */
export function lineOfKey(text: string, key: string): number | undefined {
  // A single entry may stand for a list of one, so index 0 is dropped from both paths.
  const spell = (path: readonly (string | number)[]): string =>
    `${path.filter((part) => part !== 0 && part !== "0").join(".")}.`;
  const parts = key.split(".");
  const wanted = spell(parts);
  const body = withoutMark(text);
  let best: { length: number; depth: number; offset: number } | undefined;
  (JSON_START.test(text) ? visitJson : visitToml)(body, (path, offset) => {
    if (path.length > parts.length) return;
    const found = spell(path);
    if (!wanted.startsWith(found)) return;
    if (!best || (found.length - best.length || path.length - best.depth) > 0)
      best = { length: found.length, depth: path.length, offset };
  });
  return best && positionAt(body, best.offset).line;
}

/** Writes a config as TOML. */
export function formatConfig(config: Config): string {
  // Write `levels = "all"` instead of `delivery.all`, so that changing `levels` to a number gives that many levels.
  const { all, ...delivery } = config.delivery ?? {};
  const shown = all && config.levels === USUAL_LEVELS ? { ...config, levels: "all", delivery } : config;
  return `${stringify(shown).trimEnd()}\n`;
}
