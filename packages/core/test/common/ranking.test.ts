import fc from "fast-check";
import { expect, test } from "vitest";
import { bestIndices } from "../../src/common/ranking.js";

const ties = fc.oneof(fc.integer({ min: -5, max: 5 }), fc.constantFrom(Number.NEGATIVE_INFINITY, -0));

test.each([
  ["with many ties", ties],
  [
    "that are all but equal",
    fc.oneof(
      ties,
      fc.nat(9).map((step) => 1 + step * 1e-12),
    ),
  ],
  ["spread evenly", fc.noBias(fc.integer()).map((whole) => whole / 7)],
  ["of any size", fc.oneof(ties, fc.double({ noNaN: true }))],
  ["that are all the same, or unscored", fc.constantFrom(3, Number.NEGATIVE_INFINITY)],
])("of values %s, the best are the head of a full sort, with later equals first", (_name, value) => {
  fc.assert(
    fc.property(fc.array(value, { maxLength: 200, size: "max" }), fc.nat(210), (values, count) => {
      const byRank = (a, b) => (values[a] === values[b] ? b - a : values[b] - values[a]);
      const sorted = [...values.keys()].sort(byRank).slice(0, count);
      expect([...bestIndices(Float64Array.from(values), count)]).toEqual(sorted);
    }),
  );
});
