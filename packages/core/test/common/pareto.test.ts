import fc from "fast-check";
import { expect, test } from "vitest";
import { paretoFronts } from "../../src/common/pareto.js";

/** Peels off whoever nobody left dominates. */
function plainFronts(points) {
  const dominates = (one, other) =>
    one.every((cost, i) => cost <= other[i]) && one.some((cost, i) => cost < other[i]);
  const fronts = [];
  for (let left = [...points.keys()]; left.length > 0; ) {
    const front = left.filter((member) => !left.some((other) => dominates(points[other], points[member])));
    fronts.push(front);
    left = left.filter((member) => !front.includes(member));
  }
  return fronts;
}

test.each([2, 3, 4])("with %i objectives, the fronts are those of the plain definition", (count) => {
  const point = fc.array(fc.nat(5), { minLength: count, maxLength: count });
  fc.assert(
    fc.property(fc.array(point, { maxLength: 40, size: "max" }), (points) => {
      const costs = Array.from({ length: count }, (_, i) => Float64Array.from(points, (one) => one[i]));
      const fronts = paretoFronts(costs, [...points.keys()]);
      expect(fronts.map((front) => front.toSorted((a, b) => a - b))).toEqual(plainFronts(points));
    }),
  );
});
