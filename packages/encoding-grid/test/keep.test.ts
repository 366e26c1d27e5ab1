import platformer from "@evolevel/platformer";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyGenome, anyRanges, changedTiles, keptBut, redone } from "../../platformer/test/keeping.js";
import { grid } from "../src/encoding.js";
import { workbench } from "./support.js";

test("redoing any ranges leaves the kept tiles unchanged and the level sound", () => {
  const domain = platformer.domains.platformer;
  const bench = workbench("40x12");
  const level = anyGenome(bench, grid).map((genome) => bench.decode(genome));
  fc.assert(
    fc.property(level, level, anyRanges(bench.shape), (own, generated, ranges) => {
      const kept = keptBut(own, ...ranges);
      const result = redone(domain, kept, generated);
      expect(changedTiles(kept, result)).toEqual([]);
      for (const [name, holds] of Object.entries(domain.invariants)) expect(holds(result), name).toBe(true);
    }),
    { numRuns: 200 },
  );
});
