import type { Algorithm, Axis, Parameter, Scores } from "@evolevel/contract";
import { compareScores, UNSCORED } from "../../common/scores.js";
import { MatingPool } from "./mating-pool.js";
import { CONSTRAINT, constraintOf } from "./parameters.js";

type Settings = {
  x: string;
  xMin: number;
  xMax: number;
  xCells: number;
  y: string;
  yMin: number;
  yMax: number;
  yCells: number;
  axes: readonly Axis[];
  constraint: string;
};

/** The limit exists because every generation visits all the cells. */
const MOST_CELLS = 10_000_000;

const CELLS: Parameter<number> = {
  description: "how many cells along it",
  default: 20,
  min: 1,
  max: 1000,
  integer: true,
};
const MIN: Parameter<number> = {
  description: "where that axis begins; less counts as its first cell",
  default: 0,
};
const MAX: Parameter<number> = { description: "where it ends; more counts as its last cell", default: 1 };

/** `keys` are the config's names for the metric, the min and the max. */
function checkAxis(axis: Axis, [metric, min, max]: readonly string[]): Axis {
  if (axis.metric === "") throw new RangeError(`${metric} must name a metric`);
  if (axis.min >= axis.max) throw new RangeError(`${min} is ${axis.min}, but must be below ${max}`);
  return axis;
}

/** `x` and `y`, and then `axes`. Two or more `axes` may stand alone. */
function axesOf(settings: Settings): Axis[] {
  const listed = settings.axes.map((axis, place) =>
    checkAxis(axis, [`axes.${place}.metric`, `axes.${place}.min`, "its max"]),
  );
  if (settings.x === "" && settings.y === "" && listed.length >= 2) return listed;
  const named = (["x", "y"] as const).map((key) => {
    const [min, max, cells] = [settings[`${key}Min`], settings[`${key}Max`], settings[`${key}Cells`]];
    return checkAxis({ metric: settings[key], min, max, cells }, [key, `${key}Min`, `${key}Max`]);
  });
  return [...named, ...listed];
}

function cellOf(axes: readonly Axis[], { metrics }: Scores, slot: number): number {
  let cell = 0;
  for (let axis = axes.length - 1; axis >= 0; axis--) {
    const { min, max, cells } = axes[axis];
    const step = Math.floor(((metrics[axis][slot] - min) * cells) / (max - min));
    cell = cell * cells + Math.max(0, Math.min(cells - 1, step));
  }
  return cell;
}

/**
 * After Mouret and Clune. `population` is how many children a generation has. The `random` selection gives
 * the published method; any other favours the fitter cells.
 */
export const mapElites: Algorithm<Settings> = {
  description: "keeps the best level for each cell of a map over two or more metrics",
  parameters: {
    x: { description: "the metric along the map's width", default: "" },
    xMin: MIN,
    xMax: MAX,
    xCells: CELLS,
    y: { description: "the metric along its height", default: "" },
    yMin: MIN,
    yMax: MAX,
    yCells: CELLS,
    axes: {
      description: "more axes, after x and y or in their place",
      default: [],
      fields: {
        metric: { description: "the metric along it", default: "" },
        min: MIN,
        max: MAX,
        cells: CELLS,
      },
    },
    constraint: CONSTRAINT,
  },
  create(settings, { population, domain }) {
    const axes = axesOf(settings);
    const slots = axes.reduce((product, { cells }) => product * cells, 1);
    if (slots > MOST_CELLS) throw new RangeError(`the map has ${slots} cells, but may have ${MOST_CELLS}`);
    const pool = new MatingPool({ first: 0, end: slots });

    return {
      metrics: axes.map(({ metric }) => metric),
      constraint: constraintOf(settings.constraint, domain),
      slots,
      axes,
      plan({ fitness }) {
        const filled = pool.gather((cell) => (fitness[cell] === UNSCORED ? undefined : fitness[cell]));
        // While the archive is empty, the parents are its zeroed genomes.
        return [{ size: population, ...(filled.members.length > 0 ? filled : { merit: fitness }) }];
      },
      // A child that ties with a cell's elite replaces the elite, so that the search can drift across plateaus.
      survive(archive, children, replace) {
        const winners = new Map<number, number>();
        for (let child = 0; child < children.fitness.length; child++) {
          if (children.fitness[child] === UNSCORED) continue;
          const cell = cellOf(axes, children, child);
          if (compareScores(children, child, archive, cell) < 0) continue;
          if (compareScores(children, child, children, winners.get(cell) ?? child) >= 0)
            winners.set(cell, child);
        }
        for (const [cell, child] of winners) replace(cell, child);
      },
    };
  },
};
