import type { Sprite } from "@evolevel/contract";
import { pixels } from "@evolevel/toolkit/drawing";

export const POLE: Sprite = [
  [7, 0, 2, 16, "#f4f1ea"],
  [9, 0, 1, 16, "#8e97ab"],
];

export const FLAG: Sprite = pixels(
  { g: "#ffd23f", w: "#f4f1ea", s: "#8e97ab", r: "#ef476f", d: "#c22c55" },
  0,
  [
    ".......gg.......",
    "......gggg......",
    "......gggg......",
    ".......wws......",
    "rrrrrrrwws......",
    ".rrrrrrwws......",
    "..rrrrrwws......",
    "...rrrrwws......",
    "..dddddwws......",
    ".ddddddwws......",
    "dddddddwws......",
    ...new Array<string>(5).fill(".......wws......"),
  ],
);
