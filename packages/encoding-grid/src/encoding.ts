import type { Encoding } from "@evolevel/contract";
import { COURSE_TILE, GENERATED_SIZES, REPAIRED_LEVEL, repair } from "@evolevel/platformer/search";
import { checkerboard } from "./crossovers/checkerboard.js";
import { onePoint, twoPoint } from "./crossovers/columns.js";
import { uniform } from "./crossovers/uniform.js";
import { blank } from "./initialisers/blank.js";
import { byRow } from "./initialisers/by-row.js";
import { furnished } from "./initialisers/furnished.js";
import { sparse } from "./initialisers/sparse.js";
import { themed } from "./initialisers/themed.js";
import { jumpConstraint } from "./mutations/jump-constraint.js";
import { neighbour } from "./mutations/neighbour.js";
import { redraw } from "./mutations/redraw.js";
import { scatter } from "./mutations/scatter.js";
import { erase, slide, stamp } from "./mutations/structures.js";
import { terrain } from "./mutations/terrain.js";
import { tidy } from "./mutations/tidy.js";

export const grid: Encoding = {
  description: "a platformer level as its tiles",
  domain: "platformer",
  sizes: GENERATED_SIZES,
  create: (_settings, { width, height }) => ({
    genomeBytes: width * height,
    decode(genome, level) {
      level.tiles.set(genome);
      repair(level);
    },
    encode({ tiles }, genome) {
      genome.set(tiles.map((tile) => COURSE_TILE[tile]));
      // Operators expect what initialisers give: the course's tiles, the blank level's ends, and no start or flag elsewhere.
      repair({ width, height, tiles: genome });
    },
  }),
  initialisers: { sparse, blank, themed, "by-row": byRow, furnished },
  crossovers: { "one-point": onePoint, "two-point": twoPoint, uniform, checkerboard },
  mutations: {
    redraw,
    scatter,
    terrain,
    "jump-constraint": jumpConstraint,
    neighbour,
    tidy,
    stamp,
    erase,
    slide,
  },
  invariants: REPAIRED_LEVEL,
};
