import type { Encoding, Initialiser, Level } from "@evolevel/contract";
import { standardMarks } from "../../marks.js";
import { OPEN, WALL } from "../../tiles.js";
import { ONLY_WALLS } from "../invariants.js";
import { drawInteger, INTEGER_BYTES, PAIR_BYTES, PAIRS, type PairSettings, readInteger } from "./integers.js";

const END_ROOM = 4;

// What the first integer's two low bits choose; 0 is nothing.
const NORTH_SOUTH = 1;
const EAST_WEST = 2;
const ROOM = 3;

function dig(
  { width, height, tiles }: Level,
  left: number,
  top: number,
  columns: number,
  rows: number,
): void {
  const right = Math.min(left + columns, width);
  for (let y = top; y < Math.min(top + rows, height); y++) {
    for (let x = left; x < right; x++) tiles[y * width + x] = OPEN;
  }
}

function decode(genome: Uint8Array, level: Level): void {
  const { width, height, tiles } = level;
  const side = Math.max(width, height);
  tiles.fill(WALL);
  dig(level, 0, 0, END_ROOM, END_ROOM);
  dig(level, width - END_ROOM, height - END_ROOM, END_ROOM, END_ROOM);
  for (let at = 0; at < genome.length; at += PAIR_BYTES) {
    const kind = genome[at] & 3;
    const rest = readInteger(genome, at) >> 2;
    const position = readInteger(genome, at + INTEGER_BYTES);
    const x = position % width;
    const y = Math.floor(position / width) % height;
    if (kind === NORTH_SOUTH) dig(level, x, y, 1, rest % side);
    else if (kind === EAST_WEST) dig(level, x, y, rest % side, 1);
    else if (kind === ROOM) dig(level, x, y, (rest % 4) + 2, ((rest >> 2) % 4) + 2);
  }
}

/** Few random mazes have a solution, which is why this encoding needs a large population. */
const uniform: Initialiser = {
  description: "every integer at random",
  create: (_settings, size) => (genome, random) => {
    for (let at = 0; at < genome.length; at += INTEGER_BYTES) drawInteger(genome, at, size, random);
  },
};

export const negative: Encoding<PairSettings> = {
  description: "a maze as corridors and rooms dug from rock",
  ...PAIRS,
  create: ({ pairs, checkpoints }, size) => ({
    genomeBytes: pairs * PAIR_BYTES,
    marks: standardMarks(size, checkpoints),
    decode,
  }),
  initialisers: { uniform },
  invariants: {
    ...ONLY_WALLS,
    "both ends are open": ({ tiles }) => tiles[0] === OPEN && tiles.at(-1) === OPEN,
  },
};
