import { InputError, messageOf } from "../../common/input-error.js";
import { settingsOf } from "../../contract/config.js";
import type { Component, Values } from "../../contract/parameters.js";

interface Maker<Context, Product> extends Component {
  create(settings: Values, context: Context): Product;
}

/** Makes a component with a choice's settings. Its RangeError says that they do not fit together. */
export function createComponent<Context, Product>(
  component: Maker<Context, Product>,
  choice: Readonly<Record<string, unknown>>,
  context: Context,
): Product {
  try {
    return component.create(settingsOf(component, choice), context);
  } catch (cause) {
    if (!(cause instanceof RangeError))
      throw new Error(`Setting up "${choice.name}" failed: ${messageOf(cause)}`, { cause });
    throw new InputError(`In the settings of "${choice.name}", ${cause.message}.`, { cause });
  }
}
