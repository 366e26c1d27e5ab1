import type { Config } from "../../contract/config.js";
import type { Parameter } from "../../contract/parameters.js";

const SMALLEST_FAMILY = 4;

export const ELITES: Parameter<number> = {
  description: "how many of the best pass on unchanged",
  default: 2,
  min: 0,
  integer: true,
};

export const FAMILIES_PER_LEVEL: Parameter<number> = {
  description: "splits the population into this many families for each level to deliver; 0 for no split",
  default: 0,
  min: 0,
};

/**
 * The first slot and the end of each family. Families never interbreed, so their levels stay unrelated,
 * where one population would end as copies of its winner.
 */
export function familiesOf(perLevel: number, { population, levels }: Config): [first: number, end: number][] {
  const count = Math.max(1, Math.min(Math.ceil(perLevel * levels), Math.floor(population / SMALLEST_FAMILY)));
  const boundary = (family: number): number => Math.round((family * population) / count);
  return Array.from({ length: count }, (_, family) => [boundary(family), boundary(family + 1)]);
}
