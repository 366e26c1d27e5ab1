import type { Mutation, Random } from "@evolevel/contract";
import { NOWHERE, neighbourOf, SIDES } from "../grid/neighbour.js";
import { FLOOR } from "../legend/legend.js";
import type { Board } from "./board.js";
import { editing } from "./edit.js";
import { createJoin } from "./join-regions.js";

/** How many cells `grow` tries, to find one at the edge of a patch. */
const GROW_TRIES = 16;

function mutation(description: string, edit: (board: Board, random: Random) => void): Mutation {
  return { description, create: (_, shape) => editing(shape, (board) => (random) => edit(board, random)) };
}

/** Each kind is as likely as the others, however many there are of it. */
function thingMutation(
  description: string,
  edit: (board: Board, thing: number, random: Random) => void,
): Mutation {
  return mutation(description, (board, random) => {
    const { things } = board.legend;
    if (things.length > 0) edit(board, random.pick(things), random);
  });
}

const change = mutation("one tile becomes any other", (board, random) => {
  const at = random.pick(board.free);
  const { length } = board.legend.kinds;
  board.set(at, (board.tiles[at] + random.between(1, length - 1)) % length);
});

const stroke: Mutation<{ longest: number }> = {
  description: "draws a straight line of wall or floor, around any things",
  parameters: {
    longest: { description: "the most tiles in a line", default: 4, min: 1, max: 100, integer: true },
  },
  create: ({ longest }, shape) =>
    editing(shape, (board) => (random) => {
      const tile = random.pick(board.terrain);
      const side = random.below(SIDES);
      let at = random.pick(board.free);
      for (let left = random.between(1, longest); left > 0 && at !== NOWHERE; left--) {
        board.paint(at, tile);
        at = neighbourOf(board, at, side);
      }
    }),
};

const grow = mutation("a patch of any tile spreads by one", (board, random) => {
  for (let tries = 0; tries < GROW_TRIES; tries++) {
    const at = random.pick(board.free);
    const source = neighbourOf(board, at, random.below(SIDES));
    if (source === NOWHERE || board.tiles[source] === board.tiles[at]) continue;
    board.paint(at, board.tiles[source]);
    return;
  }
});

const move = thingMutation("a thing moves to any tile of floor", (board, thing, random) => {
  const before = board.counts[thing];
  board.turn(thing, FLOOR, 1, random);
  board.turn(FLOOR, thing, before - board.counts[thing], random);
});

const add = thingMutation("puts a thing on the floor", (board, thing, random) =>
  board.turn(FLOOR, thing, 1, random),
);

const remove = thingMutation("takes a thing away", (board, thing, random) =>
  board.turn(thing, FLOOR, 1, random),
);

const join: Mutation = {
  description: "digs short tunnels between all regions",
  create: (_, shape) => editing(shape, createJoin),
};

export const mutations = { change, stroke, grow, move, add, remove, join };
