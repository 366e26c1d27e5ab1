import { type Component, InputError, type Values } from "@evolevel/contract";
import { messageOf, settingsOf } from "@evolevel/contract/helpers";

export interface Maker<Context extends unknown[], Product> extends Component {
  create(settings: Values, ...context: Context): Product;
}

/** A component rejected the settings of a choice. `blameSettings` finds the choice's key in the config. */
export class BadSettings extends InputError {
  readonly choice: object;

  constructor(choice: Readonly<Record<string, unknown>>, cause: RangeError) {
    super(`In the settings of "${choice.name}", ${cause.message}.`, { cause });
    this.choice = choice;
  }
}

/** Makes a component with a choice's settings. A RangeError from it becomes an InputError. */
export function createComponent<Context extends unknown[], Product>(
  component: Maker<Context, Product>,
  choice: Readonly<Record<string, unknown>>,
  ...context: Context
): Product {
  try {
    return component.create(settingsOf(component, choice), ...context);
  } catch (cause) {
    if (!(cause instanceof RangeError))
      throw new Error(`Setting up "${choice.name}" failed: ${messageOf(cause)}`, { cause });
    throw new BadSettings(choice, cause);
  }
}
