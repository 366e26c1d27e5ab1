import fc from "fast-check";
import { expect, test } from "vitest";
import { bestIndices } from "../../src/common/ranking.js";

test("the best few are the head of a full sort, with later equals first", () => {
  const value = fc.oneof(
    fc.integer({ min: -5, max: 5 }),
    fc.constantFrom(Number.NEGATIVE_INFINITY, -0),
    fc.double({ noNaN: true }),
  );
  fc.assert(
    fc.property(fc.array(value, { maxLength: 200, size: "max" }), fc.nat(210), (values, count) => {
      const byRank = (a, b) => (values[a] === values[b] ? b - a : values[b] - values[a]);
      const sorted = [...values.keys()].sort(byRank).slice(0, count);
      expect([...bestIndices(Float64Array.from(values), count)]).toEqual(sorted);
    }),
  );
});
