// Adds a file format to the maze game: the size, the two ends, and then a line for each wall.
import type { Format, Plugin, Point } from "@evolevel/core";

/** A wall's place in the maze's legend. Open cells come before it, and colours after it. */
const WALL = 1;

const HEADER = /^maze (\d{1,3}) by (\d{1,3})\s*$/;
const ENTRY = /^(entrance|exit|wall) (\d+),(\d+)\s*$/;

const wallList: Format = {
  fit: (text) => Number(HEADER.test(text.split("\n", 1)[0])),

  read(text) {
    const [header, ...lines] = text.trimEnd().split("\n");
    const [, width, height] = HEADER.exec(header)?.map(Number) ?? [];
    if (!(width > 1 && height > 1)) throw new SyntaxError('Line 1 must give the size, as in "maze 9 by 7".');
    const tiles = new Uint8Array(width * height);
    const marks: Record<string, Point[]> = {};
    for (const [index, line] of lines.entries()) {
      const [, kind, ...cell] = ENTRY.exec(line) ?? [];
      const [x, y] = cell.map(Number);
      if (!(x < width && y < height))
        throw new SyntaxError(`Line ${index + 2} must name a cell of the maze, as in "wall 3,0".`);
      if (kind === "wall") tiles[y * width + x] = WALL;
      else marks[kind] = [{ x, y }];
    }
    return { width, height, tiles, marks };
  },

  write({ width, height, tiles, marks }, warn) {
    if (tiles.some((tile) => tile > WALL))
      throw new SyntaxError("The maze is made of colours, but this format holds only walls.");
    if (marks?.checkpoints?.length) warn("The checkpoints were left out.");
    const lineOf = (kind: string, { x, y }: Point): string => `${kind} ${x},${y}\n`;
    const walls = [...tiles.keys()]
      .filter((at) => tiles[at] === WALL)
      .map((at) => lineOf("wall", { x: at % width, y: Math.floor(at / width) }));
    const ends = ["entrance", "exit"].flatMap(
      (kind) => marks?.[kind]?.map((cell) => lineOf(kind, cell)) ?? [],
    );
    return `maze ${width} by ${height}\n${[...ends, ...walls].join("")}`;
  },
};

const plugin: Plugin = {
  name: "wall-list",
  apiVersion: 1,
  formats: {
    "wall-list": {
      description: "List of walls",
      domain: "maze",
      extensions: [".walls"],
      create: () => wallList,
    },
  },
};

export default plugin;
