import type { Choice, Component, Selection, SelectionChoice } from "@evolevel/contract";
import { InputError } from "@evolevel/contract";
import { atKey, check, type Path } from "@evolevel/contract/helpers";
import * as z from "zod";
import type { Catalogue } from "../registry/catalogue.js";
import { asChoice } from "./layers.js";
import { numberSchema, parameterSchemas } from "./parameter-schema.js";
import { table } from "./table.js";

export const SHARE = { share: numberSchema({ min: 0 }).default(1) };
export const CHANCE = { chance: numberSchema({ min: 0, max: 1 }).default(1) };
export const CROSSOVER_KEYS = {
  ...CHANCE,
  children: numberSchema({ min: 1, max: 2, integer: true }).default(2),
};

const named = z.looseObject({ name: z.string("a name") }, "a name, or a table with a name");

function partNamed<Part>(catalogue: Catalogue<Part>, name: string, path: Path): Part {
  return atKey([...path, "name"].join("."), () => catalogue.get(name));
}

/** Checks a choice against its component's parameters, and against the config's own keys beside them. */
export function resolveChoice<PlaceKeys extends z.ZodRawShape>(
  catalogue: Catalogue<Component>,
  input: unknown,
  path: Path,
  placeKeys: PlaceKeys,
): Choice & z.output<z.ZodObject<PlaceKeys>> {
  const choice = check(named, asChoice(input), path);
  const schema = table({
    name: z.string(),
    ...parameterSchemas(partNamed(catalogue, choice.name, path)),
    ...placeKeys,
  });
  return check(schema, choice, path) as Choice & z.output<z.ZodObject<PlaceKeys>>;
}

/** A single choice stands for a list of one. */
export function resolveList<Entry>(
  input: unknown,
  path: Path,
  resolve: (entry: unknown, path: Path) => Entry,
): Entry[] {
  return [input].flat().map((entry, place) => resolve(entry, [...path, place]));
}

export function checkShares<Entry extends { readonly share: number }>(entries: Entry[], path: Path): Entry[] {
  if (entries.some(({ share }) => share > 0)) return entries;
  const key = path.join(".");
  throw new InputError(`${key} must list something whose share is above 0.`, { key });
}

export function resolveSelection<PlaceKeys extends z.ZodRawShape>(
  selections: Catalogue<Selection>,
  input: unknown,
  path: Path,
  placeKeys: PlaceKeys,
): SelectionChoice & z.output<z.ZodObject<PlaceKeys>> {
  const { name, of = [] } = check(named, asChoice(input), path);
  if (!partNamed(selections, name, path).combines) return resolveChoice(selections, input, path, placeKeys);
  const own = resolveChoice(selections, input, path, { ...placeKeys, of: z.unknown().optional() });
  const parts = resolveList(of, [...path, "of"], (part, at) => resolveSelection(selections, part, at, SHARE));
  return { ...(own as Choice & z.output<z.ZodObject<PlaceKeys>>), of: checkShares(parts, [...path, "of"]) };
}
