import fc from "fast-check";
import { expect, test } from "vitest";
import { findDifference, Genome } from "../../src/search/genome.js";

test("a difference is found exactly where there is one, also among bytes that read as NaN or -0", () => {
  const byte = fc.constantFrom(0, 0, 0, 0x80, 0xff);
  const genomes = fc.oneof(
    fc.array(byte, { minLength: 1, maxLength: 100, size: "max" }),
    fc.tuple(fc.integer({ min: 1, max: 100 }), byte).map(([length, fill]) => new Array(length).fill(fill)),
  );
  fc.assert(
    fc.property(genomes, fc.array(fc.tuple(fc.nat(), byte), { maxLength: 2 }), (bytes, changes) => {
      const [one, other] = [new Genome(bytes.length), new Genome(bytes.length)];
      for (const genome of [one, other]) genome.bytes.set(bytes);
      for (const [at, value] of changes) other.bytes[at % bytes.length] = value;
      const differing = [...one.words.keys()].filter((word) => one.words[word] !== other.words[word]);
      expect(differing.length > 0 ? differing : [-1]).toContain(findDifference(one, other));
    }),
    { numRuns: 2000 },
  );
});
