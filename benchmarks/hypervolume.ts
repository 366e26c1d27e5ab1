import { evolve, registryOf } from "@evolevel/core/browser";
import problems from "./zdt-problems.js";

type Range = readonly [min: number, max: number];

/** The range of each objective on the true front, and the median hypervolume of jMetalPy's NSGA-II. */
export const ZDT: Readonly<Record<string, { readonly ranges: readonly Range[]; readonly peer: number }>> = {
  zdt1: {
    ranges: [
      [0, 1],
      [0, 1],
    ],
    peer: 0.6597,
  },
  zdt2: {
    ranges: [
      [0, 1],
      [0, 1],
    ],
    peer: 0.3264,
  },
  zdt3: {
    ranges: [
      [0, 0.8518328654],
      [-0.7733690123, 1],
    ],
    peer: 0.5147,
  },
};

/** The area between some points and (1, 1), with each objective scaled to its range. */
export function hypervolume(points: readonly (readonly number[])[], ranges: readonly Range[]): number {
  const scaled = points.map((values) => ranges.map(([min, max], i) => (values[i] - min) / (max - min)));
  let area = 0;
  let ceiling = 1;
  for (const [x, y] of scaled.sort(([one], [other]) => one - other)) {
    if (x >= 1 || y >= ceiling) continue;
    area += (1 - x) * (ceiling - y);
    ceiling = y;
  }
  return area;
}

/** That of the front which NSGA-II finds for a problem. */
export async function hypervolumeFound(problem: string, seed: number): Promise<number> {
  const { front } = await evolve(registryOf(problems), {
    preset: "zdt",
    seed,
    encoding: { name: "zdt", problem },
  });
  return hypervolume(front?.points.map(({ values }) => values) ?? [], ZDT[problem].ranges);
}
