import fc from "fast-check";
import { expect, test } from "vitest";
import { insertElement, isWellFormed, moveElement, removeElement, splice } from "../src/element-list.js";
import { elementsOf, genomeOf, workbench } from "./support.js";

// Each operation is held against the same one on a plain array, followed by a stable sort and a cut.
const CAPACITY = 12;
const bench = workbench("600x16", { capacity: 4 });
const tidy = (elements) => elements.toSorted((a, b) => a[1] - b[1]).slice(0, CAPACITY);
const column = fc.integer({ min: 252, max: 260 });
const lists = fc
  .array(fc.tuple(fc.constant("coin"), column, fc.nat(14)), { maxLength: CAPACITY, size: "max" })
  .map(tidy);

function expectList(genome, elements) {
  expect(elementsOf(genome)).toEqual(tidy(elements));
  expect(isWellFormed(genome)).toBe(true);
}

test("insert", () => {
  fc.assert(
    fc.property(lists, column, (list, x) => {
      const genome = genomeOf(bench, list);
      insertElement(genome, x, 2);
      expectList(genome, [...list, ["enemy", x]]);
    }),
  );
});

test("move and remove", () => {
  fc.assert(
    fc.property(lists, fc.nat(), column, (list, place, x) => {
      fc.pre(list.length > 0);
      const index = place % list.length;
      const [moved, removed] = [genomeOf(bench, list), genomeOf(bench, list)];
      moveElement(moved, index, x);
      expectList(moved, list.with(index, list[index].with(1, x)));
      removeElement(removed, index);
      expectList(removed, list.toSpliced(index, 1));
    }),
  );
});

test("splice", () => {
  fc.assert(
    fc.property(lists, lists, fc.nat(), fc.nat(), (head, tail, one, other) => {
      const [headCut, tailCut] = [one % (head.length + 1), other % (tail.length + 1)];
      const child = genomeOf(bench, head);
      splice(genomeOf(bench, head), headCut, genomeOf(bench, tail), tailCut, child);
      expectList(child, [...head.slice(0, headCut), ...tail.slice(tailCut)]);
    }),
  );
});
