// Where a maze's entrance and exit are, from the settings of its encoding.
import type { Point, Size } from "@evolevel/contract";

/** Named places, as shares of the way across and down. */
const PLACES = new Map(
  Object.entries({
    "top-left": [0, 0],
    top: [0.5, 0],
    "top-right": [1, 0],
    left: [0, 0.5],
    centre: [0.5, 0.5],
    right: [1, 0.5],
    "bottom-left": [0, 1],
    bottom: [0.5, 1],
    "bottom-right": [1, 1],
  }),
);

export const PLACE_HELP = `a cell such as "0,5", or one of ${[...PLACES.keys()].join(", ")}`;

/** Gaps in a mirrored outer wall are themselves symmetrical only on its axis. */
export function defaultEndsOf(symmetry: string, hasOuterWall: boolean): [entrance: string, exit: string] {
  if (!hasOuterWall || symmetry === "none" || symmetry === "rotation") return ["top-left", "bottom-right"];
  return symmetry === "flip" ? ["left", "right"] : ["top", "bottom"];
}

/** Throws a RangeError for a place that cannot be an end. `name` is the setting's. */
export function placeOf(name: string, text: string, { width, height }: Size, hasOuterWall: boolean): Point {
  const shares = PLACES.get(text === "center" ? "centre" : text);
  if (shares) {
    // Nothing could walk through a corner of the outer wall, so the gap is beside it.
    const inset = Number(hasOuterWall && shares[1] !== 0.5);
    return {
      x: inset + Math.floor(shares[0] * (width - 1 - 2 * inset)),
      y: Math.floor(shares[1] * (height - 1)),
    };
  }
  const [, x, y] = /^\s*(\d+)\s*,\s*(\d+)\s*$/.exec(text)?.map(Number) ?? [];
  const lead = `${name} is ${JSON.stringify(text)}`;
  if (x === undefined) throw new RangeError(`${lead}, but must be ${PLACE_HELP}`);
  if (x >= width || y >= height)
    throw new RangeError(`${lead}, but the maze's cells go from 0,0 to ${width - 1},${height - 1}`);
  if (hasOuterWall && x % (width - 1) === 0 && y % (height - 1) === 0)
    throw new RangeError(`${lead}, which is a corner of the outer wall; choose a cell beside it`);
  return { x, y };
}
