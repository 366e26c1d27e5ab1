import { setEnvironmentData } from "node:worker_threads";
import { type ConfigInput, type EliteMap, evolve, loadPlugins } from "@evolevel/core";
import { registry, repeat, spread } from "./support.js";

const SEEDS = 10;
const NO_LIMIT = Number.POSITIVE_INFINITY;

export interface Recording extends Pick<EliteMap, "x" | "y"> {
  readonly visited: Uint8Array;
}

/** Starts so crowded that no level has a way through. Each stops at a fitness that only a solvable one has. */
const HOPELESS_STARTS: Readonly<Record<string, ConfigInput>> = {
  "de-classic": {
    initialisers: [
      {
        name: "random",
        fewest: 200,
        most: 256,
        kinds: { hole: 6, pipe: 3, platform: 0, stairs: 0.2, block: 0.2, questionBlock: 0.2 },
      },
    ],
    // The preset's own crossover can drop nearly all elements at once, which solves any start by luck.
    crossover: "column",
    mutations: ["perturb", "delete"],
    stop: { fitness: 1.5 },
    fitness: { penalties: { stairsCount: { amount: 0 } } },
  },
  "grid-classic": { initialisers: [{ name: "sparse", weights: { solid: 200 } }], stop: { fitness: 1.5 } },
  "maze-direct": { initialisers: [{ name: "sparse", rate: 0.55 }], stop: { fitness: 1 } },
};
const MOST_EVALUATIONS = 100_000;

/** Evaluations until the first solvable level, counted at the end of its generation. */
export async function feasibility(): Promise<void> {
  console.log(`Evaluations until a solvable level, ${SEEDS} seeds, giving up at ${MOST_EVALUATIONS}`);
  for (const [preset, start] of Object.entries(HOPELESS_STARTS)) {
    for (const algorithm of ["generational", "fi-2pop"]) {
      const stop = { ...start.stop, generations: NO_LIMIT, evaluations: MOST_EVALUATIONS };
      const runs = await repeat(SEEDS, (seed) =>
        evolve(registry, { ...start, preset, algorithm, population: 100, levels: 1, seed, stop }),
      );
      if (runs.some(({ generations }) => generations === 0))
        throw new Error(`A start of ${preset} was solvable.`);
      const found = runs.filter(({ stoppedBy }) => stoppedBy === "fitness").length;
      console.log(
        `  ${preset}, ${algorithm}: ${spread(runs.map(({ evaluations }) => evaluations))}; found in ${found}`,
      );
    }
  }
}

const MAPS: Readonly<Record<string, Pick<EliteMap, "x" | "y">>> = {
  "de-classic": {
    x: { metric: "linearity", min: 0, max: 1, cells: 20 },
    y: { metric: "leniency", min: -50, max: 150, cells: 20 },
  },
  "maze-direct": {
    x: { metric: "exitPath", min: 58, max: 258, cells: 20 },
    y: { metric: "culDeSacCount", min: 0, max: 200, cells: 20 },
  },
};
const EVALUATIONS = 30_000;

/** The plain algorithm is credited with every cell that any of its solvable levels ever fell in. */
export async function coverage(): Promise<void> {
  const recording = await loadPlugins([...registry.modules, new URL("cell-recorder.js", import.meta.url)]);
  console.log(`Cells of 400 that hold a solvable level after ${EVALUATIONS} evaluations, ${SEEDS} seeds`);
  for (const [preset, { x, y }] of Object.entries(MAPS)) {
    const base = {
      preset,
      population: 200,
      levels: 1,
      stop: { generations: NO_LIMIT, evaluations: EVALUATIONS },
    };
    const plain = await repeat(SEEDS, async (seed) => {
      const visited = new Uint8Array(new SharedArrayBuffer(x.cells * y.cells));
      setEnvironmentData("recording", { x, y, visited } satisfies Recording);
      const weights = preset === "maze-direct" ? { exitPath: 1 } : {};
      await evolve(recording, {
        ...base,
        seed,
        algorithm: "generational",
        fitness: { name: "record-cells", weights },
      });
      return visited.reduce((sum, cell) => sum + cell, 0);
    });
    const algorithm = {
      name: "map-elites",
      x: x.metric,
      xMin: x.min,
      xMax: x.max,
      y: y.metric,
      yMin: y.min,
      yMax: y.max,
    };
    const mapped = await repeat(SEEDS, async (seed) => {
      const { map } = await evolve(registry, { ...base, seed, algorithm, selection: "random" });
      return map?.fitness.filter((fitness) => fitness !== null).length ?? 0;
    });
    console.log(`  ${preset}: generational ${spread(plain)}, map-elites ${spread(mapped)}`);
  }
}
