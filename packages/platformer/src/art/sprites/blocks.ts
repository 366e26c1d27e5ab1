import type { Box, Sprite } from "@evolevel/contract";
import { bevelled, pixels } from "@evolevel/toolkit/drawing";
import { type Gift, HINTS } from "./pickups.js";

export const CLAY = {
  mortar: "#6e3528",
  face: "#c9633f",
  light: "#e98d62",
  shade: "#a94e34",
  hollow: "#43201a",
};

function brickFace(x: number, y: number, width: number): Sprite {
  return [
    [x, y, width, 7, CLAY.face],
    [x, y, width, 1, CLAY.light],
    [x, y + 6, width, 1, CLAY.shade],
  ];
}

export const BRICK: Sprite = [
  [0, 0, 16, 16, CLAY.mortar],
  ...brickFace(0, 0, 10),
  ...brickFace(11, 0, 4),
  ...brickFace(0, 8, 4),
  ...brickFace(5, 8, 10),
];

export const COIN_BLOCK: Sprite = [
  ...bevelled("#9c5f12", "#f2ae2a", "#ffdf7e"),
  ...pixels({ w: "#fff7d6", d: "#c27d17" }, 3, [
    ".......ww.......",
    "......wwww......",
    "...wwwwwwwwww...",
    "...dwwwwwwwwd...",
    "....dwwwwwwd....",
    ".....wwwwww.....",
    "....wwwddwww....",
    "....wwd..dww....",
    "....dd....dd....",
  ]),
];

export const POWER_BLOCK: Sprite = [
  ...bevelled("#542a86", "#9a58dc", "#cda4f7"),
  ...pixels({ w: "#fff7d6" }, 3, [
    "........www.....",
    ".......www......",
    "......www.......",
    ".....wwwwwww....",
    "....wwwwwww.....",
    ".......www......",
    "......www.......",
    "......ww........",
    ".....ww.........",
  ]),
];

export const SPENT_BLOCK: Sprite = [...bevelled("#57422f", "#86694a", "#a98a66"), [6, 6, 4, 4, "#6f563c"]];

/** Riveted steel, darker than stone. */
export const HARD_BLOCK: Sprite = [
  ...bevelled("#353b4f", "#66728f", "#a3acbe"),
  [5, 5, 6, 6, "#8e97ab"],
  [5, 5, 5, 5, "#4a5064"],
  [6, 6, 4, 4, "#5d6478"],
  ...[2, 12].flatMap((x) =>
    [2, 12].flatMap((y): Box[] => [
      [x, y, 2, 2, "#353b4f"],
      [x, y, 1, 1, "#f4f1ea"],
    ]),
  ),
];

/** A brick with a window on what it holds. */
export function filledBrick(gift: Gift): Sprite {
  return [...BRICK, [3, 4, 10, 8, CLAY.hollow], [4, 3, 8, 10, CLAY.hollow], ...HINTS[gift]];
}

/** The dashes are dark on a light line, to show against sky and scenery alike. */
const GHOST: Sprite = [0, 15].flatMap((side): Box[] => [
  [0, side, 16, 1, "#ffffff"],
  [side, 0, 1, 16, "#ffffff"],
]);
const DASHES: Sprite = [0, 15].flatMap((side) =>
  [0, 6, 12].flatMap((along): Box[] => [
    [along, side, 4, 1, "#4a5f94"],
    [side, along, 1, 4, "#4a5f94"],
  ]),
);

export function hiddenBlock(gift: Gift): Sprite {
  return [...GHOST, ...DASHES, ...HINTS[gift]];
}
