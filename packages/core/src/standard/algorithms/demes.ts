import type { IslandShape } from "@evolevel/contract";

const SMALLEST_DEME = 4;

/** The slots from `first` up to, but not including, `end`. */
export interface Deme {
  readonly first: number;
  readonly end: number;
}

/** Splits an island into demes, which never interbreed. A single population would end as copies of its best level. */
export function demesOf(perLevel: number, { population, levels }: IslandShape): Deme[] {
  const count = Math.max(1, Math.min(Math.ceil(perLevel * levels), Math.floor(population / SMALLEST_DEME)));
  const boundary = (deme: number): number => Math.round((deme * population) / count);
  return Array.from({ length: count }, (_, deme) => ({ first: boundary(deme), end: boundary(deme + 1) }));
}
