// Merges layers of config: a file overrides its preset, and `key.path=value` settings override both.

import { InputError } from "@evolevel/contract";
import { atKey, check } from "@evolevel/contract/helpers";
import { parse } from "smol-toml";
import * as z from "zod";
import { DEEPEST, tooDeep } from "../../common/nesting.js";
import type { Registry } from "../registry/registry.js";
import { visitToml } from "./toml-places.js";

export type Table = Readonly<Record<string, unknown>>;

/** Keys that hold a list of choices. */
const LISTS = new Set(["initialisers", "mutations", "of"]);

/** Keys that belong to the config and not to a component, so they stay when the choice's name changes. */
const PLACE_KEYS = new Set(["share", "chance", "children", "weights", "targets", "penalties", "gates"]);

export function isTable(value: unknown): value is Table {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

/** A bare name stands for a choice with default settings. */
export function asChoice(value: unknown): unknown {
  return typeof value === "string" ? { name: value } : value;
}

/** Merges tables, and replaces all other values. Changing a choice's name drops the old component's settings. */
export function merge(base: unknown, over: unknown): unknown {
  if (!isTable(base) && !isTable(over)) return over;
  const [lower, upper] = [asChoice(base), asChoice(over)];
  if (!isTable(lower) || !isTable(upper)) return over;
  const isRenamed = "name" in upper && upper.name !== lower.name;
  const merged = new Map(Object.entries(lower).filter(([key]) => !isRenamed || PLACE_KEYS.has(key)));
  for (const [key, value] of Object.entries(upper)) {
    if (value !== undefined) merged.set(key, merge(merged.get(key), value));
  }
  return Object.fromEntries(merged);
}

/** Merges a config with its preset. `tiles` is the number of tiles in a level, if it is known. */
export function expandPreset(
  registry: Registry,
  input: Table,
  tiles = 0,
  within: readonly string[] = [],
): Table {
  const { preset, ...own } = input;
  if (preset === undefined) return own;
  const name = check(z.string("a preset's name"), preset, ["preset"]);
  if (within.includes(name)) throw new InputError(`The preset "${name}" is built on itself.`);
  const { config, large } = atKey("preset", () => registry.presets.get(name));
  const usual = expandPreset(registry, config, tiles, [...within, name]);
  return merge(large && tiles >= large.tiles ? merge(usual, large.config) : usual, own) as Table;
}

/** Applies `key.path=value`. The value is read as TOML, or else as text. */
export function applySetting(config: Table, setting: string): Table {
  const [, path, text] = /^\s*([^=.\s]+(?:\.[^=.\s]+)*)\s*=(.*)$/s.exec(setting) ?? [];
  if (path === undefined) {
    throw new InputError(`The setting ${JSON.stringify(setting)} must have the form key.path=value.`);
  }
  const keys = path.split(".");
  if (keys.length > DEEPEST || isTooDeep(text)) throw tooDeep(`The setting of ${keys[0]}`);
  return setIn(config, keys, parseValue(text)) as Table;
}

function isTooDeep(value: string): boolean {
  try {
    visitToml(`value = ${value}`, () => {});
    return false;
  } catch {
    return true;
  }
}

function parseValue(text: string): unknown {
  try {
    return parse(`value = ${text}`).value;
  } catch {
    // People also write .5 and 007, which TOML does not allow.
    return /^\s*-?(\d+|\d*\.\d+)\s*$/.test(text) ? Number(text) : text.trim();
  }
}

function setIn(node: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  const choice = asChoice(node);
  const table = isTable(choice) ? choice : {};
  if (rest.length === 0) return merge(table, { [key]: value });
  const child = Object.hasOwn(table, key) ? table[key] : undefined;
  const isList = LISTS.has(key) || Array.isArray(child) || (!isTable(child) && /^\d+$/.test(rest[0]));
  return { ...table, [key]: isList ? setInList(child, rest, value) : setIn(child, rest, value) };
}

/** Finds an entry by its index or its name. A name that the list lacks is added as a new entry. */
function setInList(node: unknown, [key, ...rest]: readonly string[], value: unknown): unknown[] {
  const list = [node ?? []].flat().map(asChoice);
  const isPlace = /^\d+$/.test(key);
  const found = isPlace ? Number(key) : list.findIndex((entry) => isTable(entry) && entry.name === key);
  const place = found < 0 || found > list.length ? list.length : found;
  const entry = list[place] ?? (isPlace ? {} : { name: key });
  list[place] = rest.length === 0 ? merge(entry, value) : setIn(entry, rest, value);
  return list;
}
