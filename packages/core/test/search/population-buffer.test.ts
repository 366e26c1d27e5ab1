import fc from "fast-check";
import { expect, test } from "vitest";
import { Genome } from "../../src/search/genome.js";
import {
  bytesOf as allBytesOf,
  createBuffer,
  loadGenome,
  sliceBuffer,
  storeGenome,
  viewGenome,
} from "../../src/search/population-buffer.js";

test("every slot keeps its own genome, however the buffer is sliced and cut into segments", () => {
  const small = fc.integer({ min: 1, max: 30 });
  fc.assert(
    fc.property(small, small, fc.integer({ min: 1, max: 200 }), (slots, genomeBytes, segmentBytes) => {
      const whole = createBuffer(slots + 5, { genomeBytes, metricCount: 1 }, segmentBytes);
      const buffer = sliceBuffer(whole, 3, slots);
      const genome = new Genome(genomeBytes);
      const bytesOf = (slot) => Uint8Array.from({ length: genomeBytes }, (_, i) => slot * 7 + i);
      for (let slot = 0; slot < slots; slot++) {
        genome.bytes.set(bytesOf(slot));
        storeGenome(buffer, slot, genome);
      }
      for (let slot = 0; slot < slots; slot++) {
        loadGenome(buffer, slot, genome);
        expect([...genome.bytes]).toEqual([...bytesOf(slot)]);
        expect([...viewGenome(buffer, slot)]).toEqual([...bytesOf(slot)]);
      }
      const padded = (slot) => [...bytesOf(slot), 0, 0, 0].slice(0, 4 * Math.ceil(genomeBytes / 4));
      const stored = allBytesOf(buffer).slice(3);
      expect(stored.flatMap((bytes) => [...bytes])).toEqual([...Array(slots).keys()].flatMap(padded));
      for (const outside of [2, 3 + slots]) expect(viewGenome(whole, outside).some(Boolean)).toBe(false);
    }),
  );
});
