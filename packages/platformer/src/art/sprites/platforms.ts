// One-way platforms, and the scenery that seems to hold them up.
import type { Box, Sprite } from "@evolevel/contract";
import { mirrored, pixels } from "@evolevel/toolkit/drawing";

const WOOD = { k: "#57422f", l: "#f6d9a0", w: "#dba55e", d: "#b57c42" };

/** Thin, so that it looks like something to jump up through. */
const PLANK = pixels(WOOD, 0, [
  "kkkkkkkkkkkkkkkk",
  "llllllllllllllll",
  "wwwwwwwwwwwwwwww",
  "wwdddwwwwwwddwww",
  "dddddddddddddddd",
  "kkkkkkkkkkkkkkkk",
  "......kddk......",
  ".......kk.......",
]);
const LEFT_END = pixels({ k: WOOD.k, s: "#bcc4d4", d: "#8e97ab" }, 0, [
  "kkkk",
  "kssk",
  "kssk",
  "kddk",
  "kddk",
  "kddk",
  ".kk",
]);

/** The sides on which a tile has no neighbour of its kind, as bits. */
export const ENDS = { left: 1, right: 2, top: 4, bottom: 8 } as const;

/** The bits of `ENDS` for the sides that pass a test. The test is given the step to the neighbour on that side. */
export function endsWhere(isEnd: (across: number, down: number) => boolean): number {
  const bitIf = (bit: number, across: number, down: number): number => (isEnd(across, down) ? bit : 0);
  return (
    bitIf(ENDS.left, -1, 0) | bitIf(ENDS.right, 1, 0) | bitIf(ENDS.top, 0, -1) | bitIf(ENDS.bottom, 0, 1)
  );
}

/** Returns a sprite for each combination of `ENDS` bits: the middle, with the edge for each bit that is set. */
export function withEnds(middle: Sprite, ends: readonly Sprite[]): readonly Sprite[] {
  return Array.from({ length: 2 ** ends.length }, (_, bits) => [
    ...middle,
    ...ends.filter((_, bit) => (bits >> bit) & 1).flat(),
  ]);
}

export const PLATFORMS: readonly Sprite[] = withEnds(PLANK, [LEFT_END, mirrored(LEFT_END)]);

/** Pale and with no dark outline, like the hills, since nothing stands on it. */
export const WALL = { face: "#bfd3c2", lattice: "#b0c7b6", edge: "#93b1a3" };

const TRELLIS: Sprite = [
  [0, 0, 16, 16, WALL.face],
  ...Array.from({ length: 16 }, (_, step): Box[] => [
    [step, step, 1, 1, WALL.lattice],
    [15 - step, step, 1, 1, WALL.lattice],
  ]).flat(),
];

export const SCENERY: readonly Sprite[] = withEnds(TRELLIS, [
  [[0, 0, 2, 16, WALL.edge]],
  [[14, 0, 2, 16, WALL.edge]],
  [[0, 0, 16, 1, WALL.edge]],
  [[0, 15, 16, 1, WALL.edge]],
]);
