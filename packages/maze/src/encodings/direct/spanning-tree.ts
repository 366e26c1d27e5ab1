// Perfect mazes: every room is reached by exactly one way.
import type { Initialiser, Mutation, Random } from "@evolevel/contract";
import { OPEN, WALL } from "../../tiles.js";
import { Lattice } from "./lattice.js";

const NO_ROOM = -1;

export const spanningTree: Initialiser<{ winding: number }> = {
  description: "a perfect maze, grown from a random room",
  parameters: {
    winding: {
      description: "the chance to grow from the newest room; less gives more and shorter branches",
      default: 0.9,
      min: 0,
      max: 1,
    },
  },
  create({ winding }, size) {
    const lattice = new Lattice(size);
    const growing = new Int32Array(lattice.rooms);
    const isJoined = new Uint8Array(lattice.rooms);
    return (genome, random) => {
      genome.fill(WALL);
      growing[0] = random.below(lattice.rooms);
      isJoined.fill(0)[growing[0]] = 1;
      for (let count = 1; count > 0; ) {
        const place = random.chance(winding) ? count - 1 : random.below(count);
        const next = randomNeighbour(lattice, growing[place], random, (other) => !isJoined[other]);
        if (next === NO_ROOM) growing[place] = growing[--count];
        else {
          lattice.setDoor(genome, growing[place], next, OPEN);
          isJoined[next] = 1;
          growing[count++] = next;
        }
      }
    };
  },
};

function randomNeighbour(
  lattice: Lattice,
  room: number,
  random: Random,
  suits: (other: number) => boolean,
): number {
  let chosen = NO_ROOM;
  for (let direction = 0, seen = 0; direction < 4; direction++) {
    const other = lattice.neighbour(room, direction);
    if (other !== NO_ROOM && suits(other) && random.below(++seen) === 0) chosen = other;
  }
  return chosen;
}

/**
 * It keeps a perfect maze perfect. In any other maze it treats the lattice's cells as rooms and doors all the
 * same.
 */
export const rewire: Mutation = {
  description: "opens a door, and shuts another on the loop that this makes",
  create(_settings, size) {
    const lattice = new Lattice(size);
    const cameFrom = new Int32Array(lattice.rooms);
    const queue = new Int32Array(lattice.rooms);

    function findWay(genome: Uint8Array, start: number, goal: number): boolean {
      cameFrom.fill(NO_ROOM)[start] = start;
      queue[0] = start;
      for (let head = 0, tail = 1; head < tail && cameFrom[goal] === NO_ROOM; head++) {
        for (let direction = 0; direction < 4; direction++) {
          const other = lattice.neighbour(queue[head], direction);
          if (
            other === NO_ROOM ||
            cameFrom[other] !== NO_ROOM ||
            !lattice.hasDoor(genome, queue[head], other)
          )
            continue;
          cameFrom[other] = queue[head];
          queue[tail++] = other;
        }
      }
      return cameFrom[goal] !== NO_ROOM;
    }

    return (genome, random) => {
      const room = random.below(lattice.rooms);
      const other = randomNeighbour(lattice, room, random, (next) => !lattice.hasDoor(genome, room, next));
      if (other === NO_ROOM) return;
      if (findWay(genome, room, other)) {
        let shut = other;
        for (let at = other, seen = 0; at !== room; at = cameFrom[at])
          if (random.below(++seen) === 0) shut = at;
        lattice.setDoor(genome, shut, cameFrom[shut], WALL);
      }
      lattice.setDoor(genome, room, other, OPEN);
    };
  },
};
