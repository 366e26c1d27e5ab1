import fc from "fast-check";
import { Stream } from "../../core/src/common/stream.js";
import { course } from "../src/formats/course.js";

export const parse = (text) => course.read(text, () => {});
export const levelOf = (...rows) => parse(rows.join("\n"));
export const rowsOf = (level) =>
  course
    .write(level, () => {})
    .trimEnd()
    .split("\n");

/** Levels of any tiles anywhere, from nearly empty to nearly full, with more or less ground. */
export function anyLevel({ widths = [5, 70], heights = [2, 24] } = {}) {
  return fc
    .record({
      width: fc.integer({ min: widths[0], max: widths[1] }),
      height: fc.integer({ min: heights[0], max: heights[1] }),
      density: fc.constantFrom(0.01, 0.03, 0.06, 0.1, 0.15, 0.25, 0.4, 0.8),
      ground: fc.constantFrom(1, 0.9, 0.7, 0.3),
      seed: fc.nat(),
    })
    .map(({ width, height, density, ground, seed }) => {
      const random = new Stream().open({ seed, island: 0, generation: 0 }, 0);
      const tiles = new Uint8Array(width * height).map((_, at) => {
        if (random.chance(density)) return random.between(1, 11);
        return Number(at >= width * (height - 1) && random.chance(ground));
      });
      return { width, height, tiles };
    });
}
