import fc from "fast-check";
import { expect, test } from "vitest";
import { referee } from "../src/referee.js";
import { anyMaze, mazeOf, measure } from "./support.js";

test("a solution is a shortest path that wins when played back", () => {
  fc.assert(
    fc.property(anyMaze(), (level) => {
      const { solution } = referee.solve(level, 1);
      expect(solution?.length ?? -1).toBe(measure(level).exitPath);
      expect(referee.replay(level, solution ?? "RDRDRD")).toBe(solution !== undefined);
    }),
  );
});

test("a move into a wall goes nowhere", () => {
  expect(["RD", "RDR"].map((moves) => referee.replay(mazeOf(".#", ".."), moves))).toEqual([false, true]);
});
