/** Refuses an index from a plug-in that lies outside its array, where a typed array would stay silent. */
export function checkIndex(index: number, count: number, what: string): number {
  if (index >>> 0 === index && index < count) return index;
  throw new RangeError(`it gave ${index} as ${what}, which must be a whole number from 0 to ${count - 1}`);
}
