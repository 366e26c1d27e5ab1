import type { Codec, Level, Size } from "@evolevel/contract";
import { drawBlank, LEVEL_KINDS, repair, SectionPainter } from "@evolevel/platformer/search";
import { scaleToWidth } from "./bounds.js";
import {
  addressOf,
  countOf,
  DANGER,
  FIRST_PROPERTY,
  FULL,
  genomeBytesFor,
  kindOf,
  LEVEL_KIND,
  STAGE,
  THEME,
  xOf,
} from "./element-list.js";
import { KINDS, SECTION } from "./kinds/index.js";
import type { Limits } from "./parameters.js";

const COUNT_METRICS = KINDS.map(({ name }) => `${name}Count`);

export const ELEMENT_METRICS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    KINDS.map(({ name }, kind) => [COUNT_METRICS[kind], `the number of ${name} elements`]),
  ),
  stage: "from 0 to 1, where in a campaign the level was begun",
};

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

  let painter: SectionPainter | undefined;

  function drawSections(genome: Uint8Array, level: Level): void {
    if (painter?.level !== level) painter = new SectionPainter(level, limits.cast);
    painter.begin(LEVEL_KINDS[genome[LEVEL_KIND]], genome[THEME], genome[DANGER] / FULL);
    for (let place = SECTION * capacity, last = place + counts[SECTION] - 1; place <= last; place++) {
      const next = place < last ? xOf(genome, byKind[place + 1]) : undefined;
      painter.draw(xOf(genome, byKind[place]), next, genome, addressOf(byKind[place]) + FIRST_PROPERTY);
    }
  }

  return {
    genomeBytes: genomeBytesFor(capacity),
    decode(genome, level) {
      drawBlank(level);
      groupByKind(genome);
      drawSections(genome, level);
      for (let kind = 0; kind < SECTION; kind++) {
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
      metrics.stage = genome[STAGE] / FULL;
    },
  };
}
