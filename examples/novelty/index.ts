// Novelty search, after Lehman and Stanley: whoever behaves least like anyone seen before gets to breed.
import type { Algorithm, Plugin } from "@evolevel/core";

type Settings = { x: string; y: string; neighbours: number; additions: number };
type Behaviour = [x: number, y: number];
/** The engine keeps one for each island, and saves it with the run. */
type State = { archive: Behaviour[] };

/** The mean distance to the nearest others. `all` holds the behaviour itself, at a distance of 0. */
function noveltyOf([x, y]: Behaviour, all: readonly Behaviour[], neighbours: number): number {
  const nearest = new Float64Array(Math.min(neighbours + 1, all.length)).fill(Number.POSITIVE_INFINITY);
  for (const other of all) {
    const squared = (x - other[0]) ** 2 + (y - other[1]) ** 2;
    let place = nearest.length - 1;
    if (squared >= nearest[place]) continue;
    for (; place > 0 && nearest[place - 1] > squared; place--) nearest[place] = nearest[place - 1];
    nearest[place] = squared;
  }
  return nearest.reduce((sum, squared) => sum + Math.sqrt(squared), 0) / Math.max(1, nearest.length - 1);
}

const novelty: Algorithm<Settings, State> = {
  description: "the feasible levels that are least like those seen before breed",
  parameters: {
    x: { description: "a metric that describes behaviour", default: "" },
    y: { description: "another, on a similar scale", default: "" },
    neighbours: { description: "how many to compare with", default: 15, min: 1, max: 100, integer: true },
    additions: {
      description: "how many join the archive each generation",
      default: 2,
      min: 0,
      integer: true,
    },
  },
  create({ x, y, neighbours, additions }, { population, domain }) {
    if (!x || !y) throw new RangeError("x and y must each name a metric");
    return {
      metrics: [x, y],
      constraint: domain.infeasibility,
      initialState: { archive: [] },
      plan({ fitness, infeasibility, metrics: [xs, ys] }, { state: { archive } }) {
        const behaviourOf = (slot: number): Behaviour => [xs[slot], ys[slot]];
        const isFeasible = (slot: number): boolean =>
          infeasibility[slot] === 0 && Number.isFinite(fitness[slot]);
        const feasible = [...fitness.keys()].filter(isFeasible);
        const all = [...archive, ...feasible.map(behaviourOf)];

        // Novelty is never negative, so the infeasible rank below all others, the nearest to feasible first.
        const merit = infeasibility.map((fault, slot) =>
          isFeasible(slot) ? noveltyOf(behaviourOf(slot), all, neighbours) : -1 - fault,
        );
        const mostNovel = feasible.sort((one, other) => merit[other] - merit[one]).slice(0, additions);
        archive.push(...mostNovel.map(behaviourOf));

        // One batch of children, whose parents the config's selection picks by merit.
        return [{ size: population, merit, elites: 2 }];
      },
    };
  },
};

const plugin: Plugin = {
  name: "novelty",
  apiVersion: 1,
  algorithms: { novelty },
  presets: {
    novelty: {
      description: "mazes of every length and bushiness, found with no goal at all",
      config: {
        encoding: "maze-direct",
        population: 100,
        size: "21x21",
        stop: { generations: 300 },
        algorithm: { name: "novelty", x: "exitPath", y: "culDeSacCount" },
        initialisers: ["spanning-tree"],
        crossover: "none",
        mutations: ["rewire"],
        // The search never reads it. It only ranks what is delivered.
        fitness: { weights: { exitPath: 1 } },
        delivery: { among: 1, beaten: true },
      },
    },
  },
};

export default plugin;
