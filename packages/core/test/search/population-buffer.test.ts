import fc from "fast-check";
import { expect, test } from "vitest";
import { Genome } from "../../src/search/genome.js";
import { createBank, loadGenome, storeGenome, viewGenome } from "../../src/search/population-buffer.js";

test("every slot keeps its own genome, however the bank is cut into segments", () => {
  const small = fc.integer({ min: 1, max: 30 });
  fc.assert(
    fc.property(small, small, fc.integer({ min: 1, max: 200 }), (slots, genomeBytes, segmentBytes) => {
      const bank = createBank(slots, genomeBytes, segmentBytes);
      const genome = new Genome(genomeBytes);
      const bytesOf = (slot) => Uint8Array.from({ length: genomeBytes }, (_, i) => slot * 7 + i);
      for (let slot = 0; slot < slots; slot++) {
        genome.bytes.set(bytesOf(slot));
        storeGenome(bank, slot, genome);
      }
      for (let slot = 0; slot < slots; slot++) {
        loadGenome(bank, slot, genome);
        expect([...genome.bytes]).toEqual([...bytesOf(slot)]);
        expect([...viewGenome(bank, slot)]).toEqual([...bytesOf(slot)]);
      }
    }),
  );
});
