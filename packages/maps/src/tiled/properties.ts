import type { Properties } from "@evolevel/contract";
import { isJson, type Json, objectsIn } from "@evolevel/formats";
import type { Property } from "./model.js";

function typeOf(value: Property["value"]): string {
  if (typeof value !== "number") return typeof value === "boolean" ? "bool" : "string";
  return value === (value | 0) ? "int" : "float";
}

export function listProperties(properties: Properties = {}): Property[] {
  return Object.entries(properties).map(([name, value]) => ({ name, type: typeOf(value), value }));
}

/** The custom properties of a map or an object. Before version 1.2, Tiled wrote them as one object. */
export function propertiesOf({ properties = [] }: Json): Map<unknown, unknown> {
  if (isJson(properties)) return new Map(Object.entries(properties));
  return new Map(objectsIn(properties, "properties").map(({ name, value }) => [name, value]));
}

/** The value of a property that holds JSON, or nothing if it does not. */
export function parseProperty(text: unknown): unknown {
  try {
    return typeof text === "string" && text.length < 2 ** 16 ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}
