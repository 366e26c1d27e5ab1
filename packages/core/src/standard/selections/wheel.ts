/** The lowest fitness if that is negative, else 0; and the highest. */
function boundsOf(fitness: Float64Array): Float64Array {
  const bounds = Float64Array.of(0, Number.NEGATIVE_INFINITY);
  for (let index = 0; index < fitness.length; index++) {
    const value = fitness[index];
    if (value < bounds[0] && Number.isFinite(value)) bounds[0] = value;
    if (value > bounds[1]) bounds[1] = value;
  }
  return bounds;
}

/**
 * Returns the running totals of the slices of a roulette wheel. An individual's slice is its fitness, minus the lowest
 * fitness if that is negative. If all slices would be 0, they are equal. Unscored individuals get no slice.
 */
export function buildWheel(fitness: Float64Array): Float64Array {
  const [floor, top] = boundsOf(fitness);
  // Halved and scaled, so that neither the span nor the total can overflow.
  const span = top / 2 - floor / 2;
  const wheel = new Float64Array(fitness.length);
  let total = 0;
  for (let index = 0; index < fitness.length; index++) {
    const value = fitness[index];
    if (span > 0) total += Math.max(0, value / 2 - floor / 2) / span;
    else if (value === top) total += 1;
    wheel[index] = total;
  }
  return wheel;
}

/** The slice under a point that lies `share` of the way round, from 0 up to 1. */
export function sliceAt(wheel: Float64Array, share: number): number {
  const point = share * wheel[wheel.length - 1];
  let low = 0;
  let high = wheel.length - 1;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (wheel[middle] > point) high = middle;
    else low = middle + 1;
  }
  return low;
}
