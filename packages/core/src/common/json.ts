// JSON that also holds the infinities, NaN and -0, which fitness values and limits may be.

function replace(this: Record<string, unknown>, key: string, value: unknown): unknown {
  if (Object.is(value, -0)) return { $number: "-0" };
  if (typeof value === "number") return Number.isFinite(value) ? value : { $number: String(value) };
  // `value` has been through toJSON already, which would hide a Date or a Buffer.
  const original = this[key];
  const prototype = Object(original) === original && Object.getPrototypeOf(original);
  if (!prototype || prototype === Object.prototype || Array.isArray(original)) return value;
  throw new TypeError(
    `a ${prototype.constructor.name} cannot be saved; use plain objects, lists, numbers and strings`,
  );
}

function revive(_key: string, value: unknown): unknown {
  return typeof value === "object" && value !== null && "$number" in value ? Number(value.$number) : value;
}

/** Throws a TypeError for a value that would not come back as it was, such as a Map or a typed array. */
export function toJson(value: unknown): string {
  return JSON.stringify(value, replace);
}

export function fromJson<Value>(text: string): Value {
  return JSON.parse(text, text.includes('"$number"') ? revive : undefined);
}
