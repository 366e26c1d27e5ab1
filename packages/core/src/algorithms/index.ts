import type { Config } from "../config/config.js";
import { createComponent } from "../plugins/create-component.js";
import type { Registry } from "../plugins/registry.js";
import type { Algorithm, Strategy } from "./algorithm.js";
import { fi2pop } from "./fi-2pop.js";
import { generational } from "./generational.js";
import { mapElites } from "./map-elites.js";
import { steadyState } from "./steady-state.js";

export const algorithms: Readonly<Record<string, Algorithm>> = {
  generational,
  "steady-state": steadyState,
  "fi-2pop": fi2pop,
  "map-elites": mapElites,
};

/** The size of the parents' bank. */
export function survivorSlots({ archive }: Strategy, { population }: Config): number {
  return archive ? archive.x.cells * archive.y.cells : population;
}

export function createStrategy(registry: Registry, config: Config): Strategy {
  const domain = registry.domainOf(config.encoding.name);
  return createComponent(algorithms[config.algorithm.name], config.algorithm, { ...config, domain });
}
