import type { Random, Selector } from "@evolevel/contract";

const NO_TABLE = new Float64Array(0);

export function prepareTable(
  selector: Selector,
  fitness: Float64Array,
  matings: number,
  random: Random,
): Float64Array {
  return selector.prepare?.(fitness, matings, random) ?? NO_TABLE;
}

/** Joins several tables into one. Each table is preceded by its length. */
export function joinTables(tables: readonly Float64Array[]): Float64Array {
  const joined = new Float64Array(tables.reduce((sum, table) => sum + 1 + table.length, 0));
  let at = 0;
  for (const table of tables) {
    joined[at] = table.length;
    joined.set(table, at + 1);
    at += 1 + table.length;
  }
  return joined;
}

export function splitTables(joined: Float64Array): Float64Array[] {
  const tables: Float64Array[] = [];
  for (let at = 0; at < joined.length; at += 1 + joined[at]) {
    tables.push(joined.subarray(at + 1, at + 1 + joined[at]));
  }
  return tables;
}
