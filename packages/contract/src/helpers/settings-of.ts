import type { Component, Values } from "../parameters.js";

/** Returns a component's own settings, without the config's other keys such as `chance`. */
export function settingsOf(
  { parameters = {} }: Component,
  choice: Readonly<Record<string, unknown>>,
): Values {
  return Object.fromEntries(
    Object.entries(parameters).map(([key, parameter]) => [key, choice[key] ?? parameter.default]),
  ) as Values;
}
