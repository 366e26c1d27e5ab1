import { compareScores, UNSCORED } from "../../common/scores.js";
import type { Algorithm, Axis } from "../../contract/algorithm.js";
import type { Parameter } from "../../contract/parameters.js";
import { type Bank, copyIndividual } from "../../search/population-buffer.js";
import { gather } from "./broods.js";
import { CONSTRAINT, constraintOf } from "./constraint.js";

type Settings = {
  x: string;
  xMin: number;
  xMax: number;
  xCells: number;
  y: string;
  yMin: number;
  yMax: number;
  yCells: number;
  constraint: string;
};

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

function checkedAxis(name: string, axis: Axis): Axis {
  if (axis.metric === "") throw new RangeError(`${name} must name a metric`);
  if (axis.min >= axis.max) throw new RangeError(`${name}Min is ${axis.min}, but must be below ${name}Max`);
  return axis;
}

function cellAlong({ min, max, cells }: Axis, value: number): number {
  return Math.max(0, Math.min(cells - 1, Math.floor(((value - min) * cells) / (max - min))));
}

/**
 * After Mouret and Clune. `population` is how many children a generation has. The `random` selection gives
 * the published method; any other favours the fitter cells.
 */
export const mapElites: Algorithm<Settings> = {
  description: "keeps the best level for each cell of a map over two metrics",
  parameters: {
    x: { description: "the metric along the map's width", default: "" },
    xMin: MIN,
    xMax: MAX,
    xCells: CELLS,
    y: { description: "the metric along its height", default: "" },
    yMin: MIN,
    yMax: MAX,
    yCells: CELLS,
    constraint: CONSTRAINT,
  },
  create(settings, { population, domain }) {
    const x = checkedAxis("x", {
      metric: settings.x,
      min: settings.xMin,
      max: settings.xMax,
      cells: settings.xCells,
    });
    const y = checkedAxis("y", {
      metric: settings.y,
      min: settings.yMin,
      max: settings.yMax,
      cells: settings.yCells,
    });

    /** A child that equals a cell's holder takes its place, so that the search drifts. */
    function admit(children: Bank, archive: Bank): void {
      const winners = new Map<number, number>();
      for (let slot = 0; slot < children.fitness.length; slot++) {
        if (children.fitness[slot] === UNSCORED) continue;
        const cell = cellAlong(y, children.y[slot]) * x.cells + cellAlong(x, children.x[slot]);
        if (compareScores(children, slot, archive, cell) < 0) continue;
        if (compareScores(children, slot, children, winners.get(cell) ?? slot) >= 0) winners.set(cell, slot);
      }
      for (const [cell, slot] of winners) copyIndividual(children, slot, archive, cell);
    }

    return {
      kind: "parallel",
      constraint: constraintOf(settings.constraint, domain),
      archive: { x, y, admit },
      plan({ fitness }, _children, scratch) {
        const held = gather(
          0,
          fitness.length,
          (cell) => (fitness[cell] === UNSCORED ? undefined : fitness[cell]),
          scratch,
        );
        // An empty archive has no parents to offer but its zeroed genomes.
        return [{ ...(held.merit.length > 0 ? held : { merit: fitness }), firstSlot: 0, slots: population }];
      },
    };
  },
};
