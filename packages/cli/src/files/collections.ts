// A file may hold a collection of levels. `FILE#NAME` is the address of one of them, by its number or its title.
import { existsSync } from "node:fs";
import { parse } from "node:path";
import { InputError, type Registry, suggest, type TitledText } from "@evolevel/core";
import { orUndefined } from "../or-undefined.js";
import { readText } from "./read-text.js";

export const MOST_LEVEL_MEBIBYTES = 16;

/** A file's own name may have a `#` too, so the path is the longest start of the address that exists. */
export function splitAddress(address: string): { readonly path: string; readonly name?: string } {
  for (
    let at = address.lastIndexOf("#");
    at > 0 && !existsSync(address);
    at = address.lastIndexOf("#", at - 1)
  ) {
    if (existsSync(address.slice(0, at))) return { path: address.slice(0, at), name: address.slice(at + 1) };
  }
  return { path: address };
}

/** A name for the files that are made from a level, such as `microban-12` for `sets/microban.xsb#12`. */
export function stemOf(address: string): string {
  const { path, name } = splitAddress(address);
  return parse(path).name + (name === undefined ? "" : `-${name.replace(/[^\p{L}\p{N}]+/gu, "-")}`);
}

/** Each level of a collection is read on its own, so the last collection is kept for the command's registry. */
const latest = new WeakMap<Registry, { readonly path: string; readonly levels: readonly TitledText[] }>();

function collectionAt(registry: Registry, path: string): readonly TitledText[] {
  const known = latest.get(registry);
  if (known?.path === path) return known.levels;
  const domains = registry.bound ? [registry.bound.domain] : registry.domains.names;
  const formats = domains
    .flatMap((domain) => Object.values(registry.formatsOf(domain)))
    .filter(({ split }) => split);
  if (formats.length === 0) return [];
  const { text } = readText(path, MOST_LEVEL_MEBIBYTES);
  const levels = formats.find((format) => format.fit(text) > 0)?.split?.(text) ?? [];
  latest.set(registry, { path, levels });
  return levels;
}

/** The address of each level of a collection. Any other file is its own address, also if it cannot be read. */
export function addressesIn(registry: Registry, address: string): string[] {
  const levels = existsSync(address) ? orUndefined(() => collectionAt(registry, address)) : undefined;
  return levels && levels.length > 1 ? levels.map((_, place) => `${address}#${place + 1}`) : [address];
}

/** The text of a file, or of one level of a collection. */
export function textAt(registry: Registry, address: string): TitledText {
  const { path, name } = splitAddress(address);
  if (name === undefined) return { text: readText(path, MOST_LEVEL_MEBIBYTES).text };
  const levels = collectionAt(registry, path);
  if (levels.length === 0) throw new InputError(`The file is no collection of levels; leave out "#${name}".`);
  const level =
    (/^\d+$/.test(name) && levels[Number(name) - 1]) || levels.find(({ title }) => title === name);
  if (level) return level;
  const titles = levels.flatMap(({ title }) => (title && !/^\d+$/.test(title) ? title : []));
  const advice = titles.length > 0 ? `, or a title; ${suggest(name, titles)}` : ".";
  throw new InputError(`The collection has no such level. Give a number from 1 to ${levels.length}${advice}`);
}
