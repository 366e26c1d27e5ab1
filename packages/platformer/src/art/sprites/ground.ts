import type { Sprite } from "@evolevel/contract";
import { bevelled, pixels } from "@evolevel/toolkit/drawing";

export const EARTH: Sprite = [
  [0, 0, 16, 16, "#8a5a3c"],
  [2, 8, 3, 2, "#754a31"],
  [10, 12, 3, 2, "#754a31"],
  [12, 3, 2, 1, "#754a31"],
  [7, 10, 2, 1, "#a4714c"],
  [3, 14, 2, 1, "#a4714c"],
];

export const GRASS: Sprite = [
  ...EARTH,
  ...pixels({ l: "#a5e06a", g: "#62bb4b", d: "#3f8f3e" }, 0, [
    "llllllllllllllll",
    "ggglgggggglggggg",
    "gggggggggggggggg",
    "ggggdggggggggdgg",
    "dggd.dgggddgd.dd",
    ".dd...ddd..d....",
  ]),
];

export const STONE: Sprite = [
  ...bevelled("#5d6478", "#8e97ab", "#bcc4d4"),
  [3, 4, 4, 1, "#a3acbe"],
  [9, 10, 4, 1, "#7a8297"],
  [11, 9, 1, 1, "#7a8297"],
];
