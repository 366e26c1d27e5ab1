import type { Sprite } from "@evolevel/contract";

const PIPE = { edge: "#14574f", face: "#2aa893", light: "#7fe0c8", shade: "#1f8577" };

export const SHAFT_LEFT: Sprite = [
  [2, 0, 14, 16, PIPE.edge],
  [3, 0, 13, 16, PIPE.face],
  [6, 0, 3, 16, PIPE.light],
];
export const SHAFT_RIGHT: Sprite = [
  [0, 0, 14, 16, PIPE.edge],
  [0, 0, 13, 16, PIPE.face],
  [7, 0, 6, 16, PIPE.shade],
];
export const TOP_LEFT: Sprite = [
  ...SHAFT_LEFT,
  [0, 0, 16, 9, PIPE.edge],
  [1, 1, 15, 7, PIPE.face],
  [4, 1, 3, 7, PIPE.light],
  [12, 4, 2, 2, PIPE.edge],
];
export const TOP_RIGHT: Sprite = [
  ...SHAFT_RIGHT,
  [0, 0, 16, 9, PIPE.edge],
  [0, 1, 15, 7, PIPE.face],
  [9, 1, 6, 7, PIPE.shade],
  [3, 4, 2, 2, PIPE.edge],
];

export const NARROW_SHAFT: Sprite = [
  [2, 0, 12, 16, PIPE.edge],
  [3, 0, 10, 16, PIPE.face],
  [4, 0, 2, 16, PIPE.light],
  [10, 0, 3, 16, PIPE.shade],
];
export const NARROW_TOP: Sprite = [
  ...NARROW_SHAFT,
  [0, 0, 16, 9, PIPE.edge],
  [1, 1, 14, 7, PIPE.face],
  [3, 1, 2, 7, PIPE.light],
  [11, 1, 4, 7, PIPE.shade],
  [7, 4, 2, 2, PIPE.edge],
];
