import type { Choice, Component, Values } from "@evolevel/core/browser";

/** Makes a part with the settings of a checked choice, as the engine does. */
export function makePart<Context, Product>(
  part: Component & { create(settings: Values, context: Context): Product },
  choice: Choice,
  context: Context,
): Product {
  const settings = Object.entries(part.parameters ?? {}).map(([key, one]) => [
    key,
    choice[key] ?? one.default,
  ]);
  return part.create(Object.fromEntries(settings), context);
}
