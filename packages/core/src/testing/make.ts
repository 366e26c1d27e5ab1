import { type Choice, type Component, InputError, type Values } from "@evolevel/contract";
import { check, settingsOf } from "@evolevel/contract/helpers";
import type * as z from "zod";
import { parameterSchemas } from "../setup/config/parameter-schema.js";
import { table } from "../setup/config/table.js";
import type { Maker } from "../setup/parts/create-component.js";
import { keyMeantBy } from "../setup/registry/unknown-keys.js";
import { UnattributedViolation, Violation } from "./finding.js";
import { call, violationOf, type Watched } from "./watch.js";

/** Building a schema takes longer than most cases do. */
const schemas = new WeakMap<Component, z.ZodType>();

/** A choice's settings, checked and with the defaults filled in, as a run would have them. */
export function settingsFor(component: Component, { name: _, ...given }: Choice): Values {
  const schema = schemas.get(component) ?? table(parameterSchemas(component));
  schemas.set(component, schema);
  return settingsOf(component, check(schema, given, []) as Values);
}

/** Calls a part's `create`. */
export function make<Arguments extends unknown[], Product>(
  who: string,
  component: Maker<Arguments, Product>,
  choice: Choice,
  ...rest: Arguments
): Watched<Product> {
  return call(who, () => {
    try {
      return component.create(settingsFor(component, choice), ...rest);
    } catch (error) {
      if (!(error instanceof RangeError || error instanceof InputError)) throw error;
      throw new UnattributedViolation(`refuses its settings: ${error.message}`, "refusal");
    }
  });
}

/** Checks the keys of the object that `create` returned. Extra keys are allowed, unless they look misspelt. */
export function checkKeys(who: string, product: unknown, needed: string[], optional: string[]): void {
  const object = Object(product);
  const known = [...needed, ...optional];
  for (const key of Object.keys(object).filter((one) => !known.includes(one))) {
    const meant = keyMeantBy(key, known, object);
    if (meant)
      throw new Violation(who, `makes an object with the unknown key "${key}"; did you mean "${meant}"?`);
  }
  const missing = needed.find((key) => object[key] === undefined);
  if (missing) throw new Violation(who, `makes nothing with the key "${missing}"`);
}

/** Returns the set-ups that a part accepts. Rejecting all of them is a fault, since the part cannot be checked. */
export function* accepted<Setup>(
  setups: readonly Setup[],
  create: (setup: Setup) => Watched<unknown>,
): Watched<Setup[]> {
  const fitting: Setup[] = [];
  let refusal: Violation | undefined;
  for (const setup of setups) {
    const violation = yield* violationOf(create(setup));
    if (violation && violation.kind !== "refusal") throw violation;
    if (!violation) fitting.push(setup);
    refusal ??= violation;
  }
  if (!refusal || fitting.length > 0) return fitting;
  refusal.message += " A preset that uses it would show which settings to try.";
  throw refusal;
}
