// Limits on JSON and XML, so that an oversized file is refused quickly and in little memory.

/** The most JSON lists and objects, or XML elements. Cells do not count. */
const MOST_NODES = 300_000;
export const DEEPEST_NODE = 100;

/** The most keys of one object, or attributes of one element. */
const MOST_KEYS = 1000;
/** The most keys or attributes in a whole file. */
const MOST_KEYS_IN_ALL = 500_000;

export function checkLimit(count: number, limit: number, what: string): void {
  if (count > limit) throw new SyntaxError(`It has over the limit of ${formatCount(limit)} ${what}.`);
}

export function checkKeys(count: number, total: number): void {
  checkLimit(total, MOST_KEYS_IN_ALL, "keys");
  if (count > MOST_KEYS)
    throw new SyntaxError(`It has an element with over the limit of ${formatCount(MOST_KEYS)} keys.`);
}

export function formatCount(count: number): string {
  return count.toLocaleString("en-US");
}

export function checkNodes(count: number, depth: number): void {
  if (depth > DEEPEST_NODE) throw new SyntaxError(`It is nested more than ${DEEPEST_NODE} deep.`);
  checkLimit(count, MOST_NODES, "elements");
}
