import type { Encoding, Initialiser, Mutation, Values } from "@evolevel/contract";
import { legendOf } from "../legend/legend.js";
import type { Role } from "../legend/parameter.js";
import { DungeonPainter, type DungeonTiles } from "./draw.js";
import { Genes, PLOT } from "./genes.js";
import { planOf } from "./plan.js";

function tilesOf(game: Values | undefined, doors: number): DungeonTiles {
  const { kinds, walls } = legendOf(game);
  const find = (role: Role, lock = ""): number =>
    kinds.findIndex((kind) => kind.role === role && kind.lock === lock && kind.max > 0);
  const names = [...new Set(kinds.filter(({ role }) => role === "door").map(({ lock }) => lock))];
  if (walls.length === 0 || find("goal") < 0 || kinds[0].role)
    throw new RangeError("the legend needs a plain floor, a wall and a goal; start from the keys preset");
  if (names.length < doors)
    throw new RangeError(
      `doors is ${doors}, but the legend has ${names.length} kinds of lock; add a key and a door for each, or lower doors`,
    );
  return {
    wall: walls[0],
    player: find("player"),
    goal: find("goal"),
    hazard: find("hazard") < 0 ? undefined : find("hazard"),
    locks: names.slice(0, doors).map((lock) => ({ key: find("key", lock), door: find("door", lock) })),
  };
}

const random: Initialiser = {
  description: "every gene at random",
  create: () => (genome, stream) => {
    for (let at = 0; at < genome.length; at++) genome[at] = stream.below(256);
  },
};

const redraw: Mutation<{ genes: number }> = {
  description: "draws a few genes anew",
  parameters: { genes: { description: "up to this many", default: 6, min: 1, max: 100, integer: true } },
  create:
    ({ genes }) =>
    (genome, stream) => {
      for (let left = stream.between(1, genes); left > 0; left--)
        genome[stream.below(genome.length)] = stream.below(256);
    },
};

export const keysEncoding: Encoding<{ doors: number }> = {
  description: "a dungeon as rooms, corridors and locks, in which every door is needed",
  domain: "tiles",
  parameters: {
    doors: {
      description: "how many locked doors, each with a key of its own",
      default: 4,
      min: 1,
      max: 30,
      integer: true,
    },
  },
  sizes: {
    min: { width: 3 * PLOT.width + 1, height: 2 * PLOT.height + 1 },
    max: { width: 120, height: 120 },
  },
  create({ doors }, size) {
    const genes = new Genes(size, doors);
    const painter = new DungeonPainter(genes, tilesOf(size.game, doors));
    if (genes.plots < doors + 2)
      throw new RangeError(
        `${doors} doors need ${doors + 2} rooms, but a level of ${size.width}x${size.height} has space for ${genes.plots}; make it larger, or lower doors`,
      );
    return {
      genomeBytes: genes.length,
      decode: (genome, level) => painter.draw(genome, planOf(genes, genome, doors), level),
    };
  },
  initialisers: { random },
  mutations: { redraw },
};
