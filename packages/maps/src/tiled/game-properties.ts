// A level's settings as properties of its map. Tiled has no lists or tables, so those are held as JSON.
import type { Level, Parameter, Properties, Value, Values } from "@evolevel/contract";
import type { MapDomain } from "./model.js";
import { parseProperty } from "./properties.js";

export function writeGame({ parameters = {} }: MapDomain, { game }: Level): Properties {
  return Object.fromEntries(
    Object.entries(parameters).map(([name, parameter]) => {
      const value = game?.[name] ?? parameter.default;
      return [name, typeof value === "object" ? JSON.stringify(value) : value];
    }),
  );
}

/** Describes what a value should have been, or returns undefined if the value is valid. */
function faultOf(value: unknown, parameter: Parameter): string | undefined {
  const { default: usual, min = -Infinity, max = Infinity, integer, choices } = parameter;
  if (typeof usual === "number") {
    const fits = typeof value === "number" && value >= min && value <= max && (!integer || value % 1 === 0);
    return fits ? undefined : `a ${integer ? "whole " : ""}number from ${min} to ${max}`;
  }
  if (choices) return choices.includes(value as string) ? undefined : `one of ${choices.join(", ")}`;
  if (value !== null && typeof value === typeof usual) return undefined;
  return typeof usual === "object" ? "JSON, as it was written" : `a ${typeof usual}`;
}

/** Reads the game's settings. Returns undefined if all have their defaults, unless the legend depends on them. */
export function readGame(domain: MapDomain, properties: ReadonlyMap<unknown, unknown>): Values | undefined {
  const game: Record<string, Value> = {};
  let isUsual = true;
  for (const [name, parameter] of Object.entries(domain.parameters ?? {})) {
    const { default: usual } = parameter;
    const given = properties.get(name) ?? usual;
    const value = typeof usual === "object" && given !== usual ? parseProperty(given) : given;
    const fault = faultOf(value, parameter);
    if (fault) throw new SyntaxError(`Its property ${name} is a setting of the game, and must be ${fault}.`);
    game[name] = value as Value;
    isUsual &&= JSON.stringify(value) === JSON.stringify(usual);
  }
  if (isUsual && !domain.forGame) return undefined;
  try {
    domain.checkGame?.(game);
  } catch (cause) {
    throw cause instanceof RangeError ? new SyntaxError(`In its properties, ${cause.message}.`) : cause;
  }
  return game;
}
