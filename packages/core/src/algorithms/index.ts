import type { Config } from "../config/config.js";
import { createComponent } from "../plugins/create-component.js";
import type { Algorithm, Strategy } from "./algorithm.js";
import { generational } from "./generational.js";
import { steadyState } from "./steady-state.js";

export const algorithms: Readonly<Record<string, Algorithm>> = { generational, "steady-state": steadyState };

export function createStrategy(config: Config): Strategy {
  return createComponent(algorithms[config.algorithm.name], config.algorithm, config);
}
