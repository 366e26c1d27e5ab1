import fc from "fast-check";
import { expect, test } from "vitest";
import { createLikeness } from "../../src/setup/parts/likeness.js";
import { run } from "../support.js";

function sharesOf(levels, side) {
  const shares = new Map();
  for (const { width, height, tiles } of levels) {
    const corners = [...tiles.keys()].filter(
      (at) => (at % width) + side <= width && at / width < height - side + 1,
    );
    for (const at of corners) {
      const window = String(
        Array.from({ length: side }, (_, y) => tiles.slice(at + y * width, at + y * width + side)),
      );
      shares.set(window, (shares.get(window) ?? 0) + 1 / corners.length / levels.length);
    }
  }
  return shares;
}

function plainLikeness(examples, level) {
  const distances = [2, 3].map((side) => {
    const wanted = sharesOf(examples, side);
    const overlap = [...sharesOf([level], side)].reduce(
      (sum, [window, share]) => sum + Math.sqrt(share * (wanted.get(window) ?? 0)),
      0,
    );
    return Math.sqrt(Math.max(0, 1 - overlap));
  });
  return 1 - (distances[0] + distances[1]) / 2;
}

test("hashed windows give the likeness that spelt-out ones do", () => {
  const side = fc.integer({ min: 2, max: 9 });
  const levels = fc
    .tuple(side, side)
    .chain(([width, height]) =>
      fc
        .array(fc.constantFrom(0, 0, 0, 1, 2), { minLength: width * height, maxLength: width * height })
        .map((tiles) => ({ width, height, tiles: Uint8Array.from(tiles) })),
    );
  fc.assert(
    fc.property(fc.array(levels, { minLength: 1, maxLength: 3 }), levels, (examples, level) => {
      const likenessOf = createLikeness(examples, level);
      likenessOf({ ...level, tiles: level.tiles.toReversed() });
      expect(likenessOf(level)).toBeCloseTo(plainLikeness(examples, level), 6);
    }),
  );
});

test("examples outweigh a preset's own fitness", async () => {
  const { levels } = await run({ like: ["____\n____\n____\n"], stop: { generations: 150 } });
  expect(levels[0].metrics.lit).toBeLessThan(25);
});
