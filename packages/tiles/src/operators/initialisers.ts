// Each draws some terrain. Its regions are then joined, and a few of each thing are strewn over the floor.
import type { Change, Initialiser, Parameter, Random, Shape } from "@evolevel/contract";
import { FLOOR } from "../legend/legend.js";
import type { Board } from "./board.js";
import { createMazeDigger } from "./dig-maze.js";
import { type Edit, editing } from "./edit.js";
import { createJoin } from "./join-regions.js";

/** The chance that a thing without a `max` gets no further copy. */
const ENOUGH = 0.7;

/** A high `max` is a limit, and no wish to fill the level. */
const TILES_PER_THING = 20;

const SMALLEST_ROOM = 2;

function strew(board: Board, random: Random): void {
  const { kinds, things } = board.legend;
  for (const tile of things) {
    const { min, max } = kinds[tile];
    const count = Number.isFinite(max)
      ? random.between(min, Math.min(max, min + Math.ceil(board.free.length / TILES_PER_THING)))
      : Math.max(1, min) + random.skip(ENOUGH);
    board.turn(FLOOR, tile, count - board.counts[tile], random);
  }
}

/** In a legend without walls, all terrain is floor. */
function furnishing(shape: Shape, createTerrain: (board: Board, wall: number) => Edit): Change {
  return editing(shape, (board) => {
    const draw = createTerrain(board, board.legend.walls[0] ?? FLOOR);
    const join = createJoin(board);
    return (random) => {
      draw(random);
      join(random);
      strew(board, random);
    };
  });
}

function scatter(board: Board, wall: number, share: number, random: Random): void {
  for (const at of board.free) board.set(at, random.chance(share) ? wall : FLOOR);
}

function wallShare(usual: number): Parameter<number> {
  return { description: "the share of tiles that start as wall", default: usual, min: 0, max: 1 };
}

const noise: Initialiser<{ walls: number }> = {
  description: "each tile is wall or floor by chance",
  parameters: { walls: wallShare(0.58) },
  create: ({ walls }, shape) =>
    furnishing(shape, (board, wall) => (random) => scatter(board, wall, walls, random)),
};

/** Each tile becomes what most of the 3x3 around it were. `before` is room for a copy. */
function smooth(board: Board, wall: number, before: Uint8Array): void {
  const { width, height } = board;
  before.set(board.tiles);
  for (const at of board.free) {
    const x = at % width;
    const y = (at - x) / width;
    let lead = 0;
    for (let row = Math.max(0, y - 1); row <= Math.min(height - 1, y + 1); row++)
      for (let column = Math.max(0, x - 1); column <= Math.min(width - 1, x + 1); column++)
        lead += before[row * width + column] === wall ? 1 : -1;
    if (lead !== 0) board.set(at, lead > 0 ? wall : FLOOR);
  }
}

const caves: Initialiser<{ walls: number; steps: number }> = {
  description: "noise, smoothed into caves",
  parameters: {
    walls: wallShare(0.5),
    steps: { description: "how often to smooth", default: 2, min: 1, max: 20, integer: true },
  },
  create: ({ walls, steps }, shape) =>
    furnishing(shape, (board, wall) => {
      const before = new Uint8Array(shape.genomeBytes);
      return (random) => {
        scatter(board, wall, walls, random);
        for (let step = 0; step < steps; step++) smooth(board, wall, before);
      };
    }),
};

/** Digs a room, unless it would touch another. */
function digRoom(board: Board, largest: number, random: Random): void {
  const { width, height } = board;
  const across = random.between(SMALLEST_ROOM, Math.min(largest, width));
  const down = random.between(SMALLEST_ROOM, Math.min(largest, height));
  const left = random.between(0, width - across);
  const top = random.between(0, height - down);
  for (let y = Math.max(0, top - 1); y <= Math.min(height - 1, top + down); y++)
    for (let x = Math.max(0, left - 1); x <= Math.min(width - 1, left + across); x++)
      if (board.isFree(y * width + x) && !board.isSolid(y * width + x)) return;
  for (let y = top; y < top + down; y++)
    for (let x = left; x < left + across; x++) board.set(y * width + x, FLOOR);
}

const rooms: Initialiser<{ largest: number }> = {
  description: "rooms dug out of solid wall",
  parameters: {
    largest: {
      description: "the longest side of a room",
      default: 6,
      min: SMALLEST_ROOM,
      max: 100,
      integer: true,
    },
  },
  create: ({ largest }, shape) =>
    furnishing(shape, (board, wall) => (random) => {
      for (const at of board.free) board.set(at, wall);
      for (let tries = 0; tries < board.free.length / SMALLEST_ROOM; tries++) digRoom(board, largest, random);
    }),
};

const maze: Initialiser = {
  description: "winding corridors dug out of solid wall",
  create: (_, shape) =>
    furnishing(shape, (board, wall) => {
      const dig = createMazeDigger(board);
      return (random) => {
        for (const at of board.free) board.set(at, wall);
        dig(random);
      };
    }),
};

export const initialisers = { noise, caves, rooms, maze };
