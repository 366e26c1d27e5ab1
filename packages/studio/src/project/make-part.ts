import type { Choice, Component, Values } from "@evolevel/core/browser";

/** Creates an encoding or an operator from its validated settings in a config, as the engine does. */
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
