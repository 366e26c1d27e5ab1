/** Returns the whole pixel that lies `part` of the way between two others. */
export function between(from: number, to: number, part: number): number {
  return Math.round(from + (to - from) * part);
}

/** The start of a window of some length that is centred on a place, but stays between two ends. */
export function follow(place: number, length: number, first: number, end: number): number {
  return Math.round(Math.max(first, Math.min(end - length, place - length / 2)));
}
