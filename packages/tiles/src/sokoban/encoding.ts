// Operators change only the walls and targets. A backward search then places the boxes and the player, so every level
// can be solved, and is the hardest that its room allows.
import type { Encoding, Initialiser, Mutation, Random } from "@evolevel/contract";
import { legendOf } from "../legend/legend.js";
import { sokobanTilesOf } from "../legend/sokoban-tiles.js";
import { LONGEST_SIDE } from "../solver/backward.js";
import { STATES_IN_A_RUN } from "../solver/search.js";
import { Room, STEPS } from "./room.js";

/** How often an operator tries again when its room has no start. */
const TRIES = 20;
/** The chance of one more edit in a mutation. */
const ANOTHER_EDIT = 0.35;

/** Returns a cell of floor or of wall that has a neighbour of the other kind, if it finds one. */
function pickAtWall(room: Room, isFloor: boolean, random: Random): number {
  for (let tries = 1; ; tries++) {
    const cell = random.pick(room.free);
    if (
      (room.isFloor(cell) === isFloor && room.isFloor(cell + random.pick(STEPS)) !== isFloor) ||
      tries === 200
    )
      return cell;
  }
}

const EDITS: readonly ((room: Room, random: Random) => void)[] = [
  function dig(room, random) {
    const cell = pickAtWall(room, false, random);
    room.setFloor(cell, true);
    if (random.chance(0.4)) room.setFloor(cell + random.pick(STEPS), true);
  },
  function fill(room, random) {
    room.setFloor(random.pick(room.free.filter((cell) => room.isFloor(cell))), false);
  },
  function shiftWall(room, random) {
    const cell = pickAtWall(room, false, random);
    room.setFloor(cell, true);
    room.setFloor(cell + random.pick(STEPS), false);
  },
  function moveTarget(room, random) {
    const place = random.below(room.targets.length);
    const cell = random.chance(0.5) ? random.pick(room.targets) + random.pick(STEPS) : random.pick(room.free);
    if (!room.isFree(cell) || !room.isFree(room.targets[place]) || room.targets.includes(cell)) return;
    room.setFloor(cell, true);
    room.targets[place] = cell;
  },
];

const EDIT_WEIGHTS = [1, 1, 1, 2];

const reshape: Mutation = {
  description: "digs, fills or shifts a few walls, or moves a target, and then finds the hardest start",
  create(_, shape) {
    const room = new Room(shape);
    return (genome, random) => {
      for (let tries = 0; tries < TRIES && room.free.length > 0; tries++) {
        room.read(genome);
        room.countTargets(random);
        if (room.targets.length === 0) return;
        do EDITS[random.weighted(EDIT_WEIGHTS)](room, random);
        while (random.chance(ANOTHER_EDIT));
        if (room.write(genome)) return;
      }
    };
  },
};

const dig: Initialiser<{ floor: number }> = {
  description: "a small room that is dug at random, with its hardest start",
  parameters: {
    floor: { description: "how many tiles of floor for each box", default: 8, min: 2, max: 100 },
  },
  create({ floor }, shape) {
    const room = new Room(shape);
    const wanted = Math.min(room.free.length, Math.max(2, floor) * room.boxes + 2);
    return (genome, random) => {
      for (let tries = 0; tries < TRIES && room.free.length > 0; tries++) {
        room.read();
        room.setFloor(random.pick(room.free), true);
        for (let dug = 1; dug < wanted; dug++) room.setFloor(pickAtWall(room, false, random), true);
        room.countTargets(random);
        if (room.write(genome)) return;
      }
      // A random room seldom fits kept boxes and targets, but the user's own room does.
      if (shape.kept) genome.set(shape.kept.level.tiles);
    };
  },
};

export const sokobanEncoding: Encoding<{ boxes: number; states: number }> = {
  description: "a Sokoban level whose boxes and player are placed by a backward search",
  domain: "tiles",
  parameters: {
    boxes: { description: "how many boxes a level has", default: 4, min: 1, max: 12, integer: true },
    states: {
      description:
        "the most positions that the backward search visits; more is slower, and allows roomier levels",
      default: 10_000,
      min: 100,
      // The meter must be able to repeat the search.
      max: 0.8 * STATES_IN_A_RUN,
      integer: true,
    },
  },
  sizes: { min: { width: 6, height: 6 }, max: { width: LONGEST_SIDE, height: LONGEST_SIDE } },
  create({ boxes }, { width, height, game }) {
    if (!sokobanTilesOf(legendOf(game)))
      throw new RangeError(
        "the legend must have the seven tiles of the sokoban preset; start from that preset",
      );
    if (2 * boxes + 2 > (width - 2) * (height - 2))
      throw new RangeError(`a level of ${width}x${height} has no room for ${boxes} boxes; make it larger`);
    return {
      genomeBytes: width * height,
      decode: (genome, level) => level.tiles.set(genome),
      encode: (level, genome) => genome.set(level.tiles),
    };
  },
  initialisers: { dig },
  mutations: { reshape },
};
