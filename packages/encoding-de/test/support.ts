import { registryOf, Workbench } from "@evolevel/core/testing";
import platformer from "@evolevel/platformer";
import { addressOf, countOf, FIRST_PROPERTY, insertElement, kindOf, xOf } from "../src/element-list.js";
import plugin from "../src/index.js";
import { KINDS } from "../src/kinds/index.js";

export const registry = registryOf(platformer, plugin);
export const workbench = (size = "200x16", settings = {}) =>
  new Workbench(registry, { name: "de", ...settings }, { size });

/** Each element is written [kind, x, ...properties]. */
export function genomeOf(bench, elements) {
  const genome = bench.initialise("blank");
  for (const [name, x, ...properties] of elements) {
    const kind = KINDS.findIndex((other) => other.name === name);
    genome.set(properties, addressOf(insertElement(genome, x, kind)) + FIRST_PROPERTY);
  }
  return genome;
}

export function elementsOf(genome) {
  return Array.from({ length: countOf(genome) }, (_, index) => {
    const { name, properties } = KINDS[kindOf(genome, index)];
    const at = addressOf(index) + FIRST_PROPERTY;
    return [name, xOf(genome, index), ...genome.subarray(at, at + properties.length)];
  });
}

export const rowsOf = (level) =>
  platformer.domains.platformer.formats.course
    .write(level, () => {})
    .trimEnd()
    .split("\n");
