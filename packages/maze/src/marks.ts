import type { Level, Marks, Parameter, Point, Size } from "@evolevel/contract";

export const SIZES: { readonly min: Size; readonly max: Size } = {
  min: { width: 2, height: 2 },
  max: { width: 2000, height: 2000 },
};

/** Room for four checkpoints apart from each other and from the ends. */
export const GENERATED_SIZES: typeof SIZES = { min: { width: 7, height: 7 }, max: SIZES.max };

/** The checkpoints on the way to a cell are held as the bits of one 32-bit integer. */
export const MOST_CHECKPOINTS = 32;

const TOP_LEFT: Point = { x: 0, y: 0 };
const NO_POINTS: readonly Point[] = [];

export function entranceOf({ marks }: Level): Point {
  return marks?.entrance?.[0] ?? TOP_LEFT;
}

export function exitOf({ marks, width, height }: Level): Point {
  return marks?.exit?.[0] ?? { x: width - 1, y: height - 1 };
}

export function checkpointsOf({ marks }: Level): readonly Point[] {
  return marks?.checkpoints ?? NO_POINTS;
}

/** The maze with each of its marks spelt out. */
export function withAllMarks(level: Level): Level {
  const marks = { entrance: [entranceOf(level)], exit: [exitOf(level)], checkpoints: checkpointsOf(level) };
  return { ...level, marks };
}

export function checkSize({ width, height }: Size): void {
  const { min, max } = SIZES;
  if (width < min.width || height < min.height || width > max.width || height > max.height) {
    throw new SyntaxError(
      `The maze is ${width}x${height} cells, but must be from ${min.width}x${min.height} to ${max.width}x${max.height}.`,
    );
  }
}

export const CHECKPOINTS_PARAMETER: Parameter<boolean> = {
  description: "whether the maze has four checkpoints along its other diagonal",
  default: true,
};

/**
 * The corners, and the checkpoints 6,24 12,18 18,12 24,6 scaled from a side of 30. They are rounded down to
 * even cells, which are the rooms of a lattice maze.
 */
export function standardMarks({ width, height }: Size, hasCheckpoints: boolean): Marks {
  const scale = (fifths: number, side: number): number =>
    2 * Math.min(Math.floor((fifths * side) / 10), (side - 3) >> 1);
  const checkpoints = [1, 2, 3, 4].map((fifths) => ({
    x: scale(fifths, width),
    y: scale(5 - fifths, height),
  }));
  return {
    entrance: [TOP_LEFT],
    exit: [{ x: width - 1, y: height - 1 }],
    checkpoints: hasCheckpoints ? checkpoints : NO_POINTS,
  };
}
