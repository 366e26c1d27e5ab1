/** Throws if an index from a plug-in is out of range. A typed array would ignore the mistake. */
export function checkIndex(index: number, count: number, what: string): number {
  if (index >>> 0 === index && index < count) return index;
  throw new RangeError(`it gave ${index} as ${what}, which must be a whole number from 0 to ${count - 1}`);
}
