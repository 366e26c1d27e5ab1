import type { Codec, Size } from "@evolevel/core";
import { drawBlank, repair } from "@evolevel/platformer";
import { type Limits, scaleToWidth } from "./bounds.js";
import { addressOf, countOf, FIRST_PROPERTY, genomeBytesFor, kindOf, xOf } from "./element-list.js";
import { DRAWING_ORDER, KINDS } from "./kinds/index.js";

const COUNT_METRICS = KINDS.map(({ name }) => `${name}Count`);

export const ELEMENT_METRICS: Readonly<Record<string, string>> = Object.fromEntries(
  KINDS.map(({ name }, kind) => [COUNT_METRICS[kind], `the number of ${name} elements`]),
);

export function createCodec(limits: Limits, { width }: Size): Codec {
  const capacity = Math.max(1, scaleToWidth(limits.capacity, width));
  const counts = new Int32Array(KINDS.length);
  const byKind = new Int32Array(KINDS.length * capacity);

  function groupByKind(genome: Uint8Array): void {
    counts.fill(0);
    for (let index = 0, count = countOf(genome); index < count; index++) {
      const kind = kindOf(genome, index);
      byKind[kind * capacity + counts[kind]++] = index;
    }
  }

  return {
    genomeBytes: genomeBytesFor(capacity),
    decode(genome, level) {
      drawBlank(level);
      groupByKind(genome);
      for (const kind of DRAWING_ORDER) {
        for (let place = 0; place < counts[kind]; place++) {
          const index = byKind[kind * capacity + place];
          KINDS[kind].draw(level, xOf(genome, index), genome, addressOf(index) + FIRST_PROPERTY);
        }
      }
      repair(level);
    },
    measure(genome, metrics) {
      groupByKind(genome);
      for (let kind = 0; kind < KINDS.length; kind++) metrics[COUNT_METRICS[kind]] = counts[kind];
    },
  };
}
