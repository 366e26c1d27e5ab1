// Limits on JSON and XML, which keep a refusal quick and small.

/** Of JSON's lists and objects or XML's elements, cells aside. */
const MOST_NODES = 300_000;
export const DEEPEST_NODE = 100;

/** Of one object's keys or one element's attributes. */
const MOST_KEYS = 1000;
/** Of those in a whole file. */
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
