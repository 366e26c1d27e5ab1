// A platformer level as a skyline: a byte a column, for the height of the ground there. 0 is a gap.
import type { Crossover, Encoding, Initialiser, Level, Mutation, Plugin } from "@evolevel/core";

// A tile is its place in the domain's legend. `evolevel list tiles` shows them all.
const SOLID = 1;
const START = 9;
const FLAG_TOP = 10;
const FLAG_POLE = 11;

const HIGHEST = 6;
/** Columns at each end that stay flat, for the start and the flag. */
const MARGIN = 4;

/** The level's tiles start empty. */
function decode(genome: Uint8Array, { width, height, tiles }: Level): void {
  const put = (x: number, rise: number, tile: number): void => {
    tiles[(height - 1 - rise) * width + x] = tile;
  };
  for (let x = 0; x < width; x++) {
    const ground = x < MARGIN || x >= width - MARGIN ? 1 : genome[x];
    for (let rise = 0; rise < ground; rise++) put(x, rise, SOLID);
  }
  put(0, 1, START);
  for (let rise = 1; rise <= 7; rise++) put(width - 1, rise, rise < 7 ? FLAG_POLE : FLAG_TOP);
}

const flat: Initialiser = {
  description: "flat ground",
  create: () => (genome) => genome.fill(1),
};

// Take all chance from `random`, and keep nothing between calls: then a seed repeats on any number of cores.
const reshape: Mutation<{ longest: number }> = {
  description: "gives a stretch of columns one new height",
  parameters: { longest: { description: "in columns", default: 6, min: 2, max: 50, integer: true } },
  create:
    ({ longest }) =>
    (genome, random) => {
      const first = random.below(genome.length);
      genome.fill(random.between(0, HIGHEST), first, first + random.between(2, longest));
    },
};

const onePoint: Crossover = {
  description: "swaps the columns from a random one on",
  // Each child starts as a copy of one parent.
  create: () => (mother, father, first, second, random) => {
    for (let x = random.below(mother.length); x < mother.length; x++) {
      first[x] = father[x];
      second[x] = mother[x];
    }
  },
};

const encoding: Encoding = {
  description: "a platformer level as the height of each column",
  domain: "platformer",
  sizes: { min: { width: 16, height: 10 }, max: { width: 10_000, height: 256 } },
  create: (_settings, { width }) => ({ genomeBytes: width, decode }),
  initialisers: { flat },
  crossovers: { "one-point": onePoint },
  mutations: { reshape },
  // `evolevel check` tries to break these.
  invariants: { "no column is too high": (_level, genome) => genome.every((ground) => ground <= HIGHEST) },
};

const plugin: Plugin = {
  name: "my-encoding",
  apiVersion: 1,
  encodings: { "my-encoding": encoding },
  presets: {
    "my-encoding": {
      description: "hills and gaps that can be jumped",
      config: {
        encoding: "my-encoding",
        population: 200,
        stop: { generations: 80 },
        algorithm: { name: "generational", familiesPerLevel: 1 },
        delivery: { among: 1 },
        // `evolevel list metrics` shows what else a fitness can use.
        fitness: {
          weights: { solvability: 20, clutter: -1 },
          targets: {
            gapDensity: { min: 4, max: 6, weight: 3 },
            longestLull: { max: 10 },
            widestLeap: { max: 4, weight: 5 },
            tallestWall: { max: 3, weight: 5 },
          },
        },
      },
    },
  },
};

export default plugin;
