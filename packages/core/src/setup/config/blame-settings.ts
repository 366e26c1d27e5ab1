import { InputError } from "@evolevel/contract";
import { messageOf } from "@evolevel/contract/helpers";
import { BadSettings } from "../parts/create-component.js";

function pathTo(wanted: object, node: unknown): string[] | undefined {
  if (node === wanted) return [];
  if (typeof node !== "object" || node === null) return undefined;
  for (const [key, inner] of Object.entries(node)) {
    const rest = pathTo(wanted, inner);
    if (rest) return [key, ...rest];
  }
  return undefined;
}

/** Runs `make`. If a component rejects its settings, the error gets the config key of those settings. */
export function blameSettings<Result>(config: object, make: () => Result): Result {
  try {
    return make();
  } catch (error) {
    if (!(error instanceof BadSettings)) throw error;
    const path = pathTo(error.choice, config);
    if (!path) throw error;
    // A component's message usually begins with the name of the setting.
    const [word] = messageOf(error.cause).split(/\W/);
    const key = (Object.hasOwn(error.choice, word) ? [...path, word] : path).join(".");
    throw new InputError(error.message, { cause: error.cause, key });
  }
}
