import type { Encoding, Initialiser, Level } from "@evolevel/contract";
import { standardMarks } from "../../marks.js";
import { WALL } from "../../tiles.js";
import { ONLY_WALLS } from "../invariants.js";
import {
  drawInteger,
  INTEGER_BYTES,
  PAIR_BYTES,
  PAIRS,
  type PairSettings,
  readInteger,
  writeInteger,
} from "./integers.js";

// From its low end, the first integer holds whether the wall penetrates, its direction and its length.
const LENGTH_SHIFT = 4;
const STEP_X = [1, 1, 0, -1, -1, -1, 0, 1];
const STEP_Y = [0, 1, 1, 1, 0, -1, -1, -1];

/** Returns how many cells it filled. */
function drawWall({ width, height, tiles }: Level, shape: number, position: number): number {
  const direction = (shape >> 1) & 7;
  let x = position % width;
  let y = Math.floor(position / width) % height;
  let filled = 0;
  for (let left = (shape >> LENGTH_SHIFT) % Math.max(width, height); left > 0; left--) {
    if (x < 0 || x >= width || y < 0 || y >= height) break;
    if (tiles[y * width + x] !== WALL) filled++;
    else if ((shape & 1) === 0) break;
    tiles[y * width + x] = WALL;
    x += STEP_X[direction];
    y += STEP_Y[direction];
  }
  return filled;
}

/** Long walls at random would nearly always cut the exit off. */
const short: Initialiser<{ longest: number }> = {
  description: "short walls anywhere",
  parameters: {
    longest: { description: "lengths are from 1 to this", default: 3, min: 1, max: 600, integer: true },
  },
  create:
    ({ longest }, size) =>
    (genome, random) => {
      for (let at = 0; at < genome.length; at += PAIR_BYTES) {
        const length = random.between(1, longest);
        writeInteger(genome, at, (length << LENGTH_SHIFT) | random.below(1 << LENGTH_SHIFT));
        drawInteger(genome, at + INTEGER_BYTES, size, random);
      }
    },
};

export const positive: Encoding<PairSettings & { fill: number }> = {
  description: "a maze as walls drawn on an empty grid",
  ...PAIRS,
  parameters: {
    ...PAIRS.parameters,
    fill: {
      description: "once this share of the cells is filled, later walls are skipped",
      default: 0.5,
      min: 0,
      max: 1,
    },
  },
  create: ({ pairs, checkpoints, fill }, size) => ({
    genomeBytes: pairs * PAIR_BYTES,
    marks: standardMarks(size, checkpoints),
    decode(genome, level) {
      const mostFilled = fill * level.tiles.length;
      for (let at = 0, filled = 0; at < genome.length && filled < mostFilled; at += PAIR_BYTES) {
        filled += drawWall(level, readInteger(genome, at), readInteger(genome, at + INTEGER_BYTES));
      }
    },
  }),
  initialisers: { short },
  invariants: ONLY_WALLS,
};
