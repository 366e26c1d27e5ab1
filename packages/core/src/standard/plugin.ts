import type { Algorithm, Strategy } from "../contract/algorithm.js";
import type { Config } from "../contract/config.js";
import { createComponent } from "../setup/parts/create-component.js";
import type { Registry } from "../setup/registry/registry.js";
import { fi2pop } from "./algorithms/fi-2pop.js";
import { generational } from "./algorithms/generational.js";
import { mapElites } from "./algorithms/map-elites.js";
import { steadyState } from "./algorithms/steady-state.js";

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
