// The codec of a maze with a symmetry, an outer wall, loops, or ends of the user's choice. The genome is still a maze
// on the lattice. Decoding takes as many of its doors as those settings allow.
import type { Codec, Parameter, Point, Size } from "@evolevel/contract";
import { imagesOf, SYMMETRY } from "@evolevel/toolkit/grid";
import { standardMarks } from "../../marks.js";
import { OPEN } from "../../tiles.js";
import { type CellSettings, createCellCodec } from "../cell-codec.js";
import { Doors } from "./doors.js";
import { defaultEndsOf, PLACE_HELP, placeOf } from "./ends.js";
import { Lattice } from "./lattice.js";

export type ShapeSettings = {
  symmetry: string;
  outerWall: boolean;
  entrance: string;
  exit: string;
  loops: number;
};

export const SHAPE_PARAMETERS: { [Name in keyof ShapeSettings]: Parameter<ShapeSettings[Name]> } = {
  symmetry: SYMMETRY,
  outerWall: {
    description: "whether a wall surrounds the maze, within its size",
    default: false,
    isOptional: true,
  },
  entrance: { description: PLACE_HELP, default: "", isOptional: true },
  exit: { description: "a cell or a place, as for the entrance", default: "", isOptional: true },
  loops: {
    description: "the share of dead ends that are opened into loops; 1 leaves none",
    default: 0,
    min: 0,
    max: 1,
    isOptional: true,
  },
};

/** The cells from an end to the nearest room, and the door that those cells lie in, if any. */
function approachOf(
  lattice: Lattice,
  { width }: Size,
  end: Point,
): { cells: number[]; door?: [number, number] } {
  const xs = Array.from({ length: lattice.columns }, (_, column) => lattice.cellOf(column) % width);
  const ys = Array.from({ length: lattice.rows }, (_, row) =>
    Math.floor(lattice.cellOf(row * lattice.columns) / width),
  );
  const [column, row] = [xs.findLastIndex((x) => x <= end.x), ys.findLastIndex((y) => y <= end.y)].map(
    (place) => Math.max(0, place),
  );
  const room = row * lattice.columns + column;
  // From the outer wall, the first step goes inward.
  const inside = {
    x: Math.max(xs[0], Math.min(end.x, xs[xs.length - 1])),
    y: Math.max(ys[0], Math.min(end.y, ys[ys.length - 1])),
  };
  const cells = [end.y * width + end.x];
  for (let { y } = inside; y > ys[row] && inside.x > xs[column]; y--) cells.push(y * width + inside.x);
  if (inside.x > xs[column]) return { cells, door: [room, room + 1] };
  return { cells, door: inside.y > ys[row] ? [room, room + lattice.columns] : undefined };
}

/** Returns a function that opens a further door in a share of the dead ends, to another dead end where it can. */
function createBraid(lattice: Lattice, doors: Doors, share: number): (tiles: Uint8Array) => void {
  function isDeadEnd(tiles: Uint8Array, room: number): boolean {
    let open = 0;
    for (let side = 0; side < 4; side++) {
      const other = lattice.neighbour(room, side);
      if (other >= 0 && lattice.hasDoor(tiles, room, other)) open++;
    }
    return open === 1;
  }
  const wasDeadEnd = new Uint8Array(lattice.rooms);
  return (tiles) => {
    for (let room = 0; room < lattice.rooms; room++) wasDeadEnd[room] = Number(isDeadEnd(tiles, room));
    // `owed` is how many of the dead ends so far should be gone, less those that are gone.
    for (let room = 0, owed = 0; room < lattice.rooms; room++) {
      if (!wasDeadEnd[room]) continue;
      owed += share;
      if (isDeadEnd(tiles, room) && owed < 1) continue;
      owed--;
      let chosen = -1;
      for (let side = room; side < room + 4 && isDeadEnd(tiles, room); side++) {
        const other = lattice.neighbour(room, side);
        if (other >= 0 && !lattice.hasDoor(tiles, room, other) && (chosen < 0 || isDeadEnd(tiles, other)))
          chosen = other;
      }
      if (chosen < 0) continue;
      if (chosen < room && isDeadEnd(tiles, chosen)) owed--;
      doors.open(tiles, doors.groupOf(room, chosen));
    }
  };
}

export function createShapedCodec(settings: CellSettings & ShapeSettings, size: Size): Codec {
  const { symmetry, outerWall, loops, checkpoints } = settings;
  const plain = createCellCodec(settings, size);
  if (symmetry === "none" && !outerWall && loops === 0 && !settings.entrance && !settings.exit) return plain;
  const { width, height } = size;
  if (symmetry !== "none" && (width % 2 === 0 || height % 2 === 0))
    throw new RangeError(
      `a symmetrical maze needs an odd width and height, such as ${width | 1}x${height | 1}`,
    );

  const [usualEntrance, usualExit] = defaultEndsOf(symmetry, outerWall);
  const entrance = placeOf("entrance", settings.entrance || usualEntrance, size, outerWall);
  const exit = placeOf("exit", settings.exit || usualExit, size, outerWall);
  if (entrance.x === exit.x && entrance.y === exit.y)
    throw new RangeError(`the entrance and the exit are both at ${exit.x},${exit.y}; move one of them`);

  const lattice = new Lattice({ ...size, encoding: settings });
  const doors = new Doors(lattice, size, symmetry);
  const approaches = [entrance, exit].map((end) => approachOf(lattice, size, end));
  // A gap in the outer wall is not mirrored, since a maze has only two.
  const isInWall = (cell: number): boolean =>
    outerWall && (cell < width || cell >= width * (height - 1) || (cell + 1) % width < 2);
  const images = imagesOf(size, symmetry);
  const opened = approaches
    .flatMap(({ cells }) => cells)
    .flatMap((cell) => (isInWall(cell) ? cell : [cell, ...images.map((image) => image[cell])]));
  const braid = loops > 0 ? createBraid(lattice, doors, loops) : undefined;
  const frame = Number(outerWall);
  const inside = standardMarks(
    { width: width - 2 * frame, height: height - 2 * frame },
    checkpoints,
  ).checkpoints;
  return {
    ...plain,
    marks: {
      entrance: [entrance],
      exit: [exit],
      checkpoints: inside.map(({ x, y }) => ({ x: x + frame, y: y + frame })),
    },
    decode(genome, { tiles }) {
      doors.clear(tiles);
      for (const { door } of approaches) if (door) doors.open(tiles, doors.groupOf(door[0], door[1]));
      for (const group of doors.groups)
        if (lattice.hasDoor(genome, group[0][0], group[0][1])) doors.openIfApart(tiles, group);
      for (const group of doors.groups) doors.openIfApart(tiles, group);
      braid?.(tiles);
      for (const cell of opened) tiles[cell] = OPEN;
    },
  };
}
