import type { Sprite } from "@evolevel/contract";
import { pixels } from "@evolevel/toolkit/drawing";
import { withEnds } from "./platforms.js";

const STONE = { joint: "#5f5560", shade: "#847a80", face: "#9c9394", light: "#b5ada8", top: "#e4dccd" };

/** Two rows of stones, which continue into the next tile. */
const WALL: Sprite = [
  [0, 0, 16, 16, STONE.face],
  ...[0, 8].flatMap(
    (y): Sprite => [
      [0, y, 16, 1, STONE.light],
      [0, y + 6, 16, 1, STONE.shade],
      [0, y + 7, 16, 1, STONE.joint],
      [y + 3, y, 1, 7, STONE.joint],
      [y + 4, y, 1, 6, STONE.light],
    ],
  ),
];

/** Indexed by the bits of `ENDS`. */
export const MASONRY: readonly Sprite[] = withEnds(WALL, [
  [[0, 0, 1, 16, STONE.light]],
  [[15, 0, 1, 16, STONE.joint]],
  [
    [0, 0, 16, 2, STONE.top],
    [0, 2, 16, 2, STONE.light],
    [0, 4, 16, 1, STONE.shade],
  ],
  [[0, 14, 16, 2, STONE.joint]],
]);

export const LAVA_COLOUR = "#ff6a1a";

/** Lava lies lower than the floor and has waves, so that it is not mistaken for a floor. */
export const LAVA: Sprite = [
  [0, 6, 16, 10, LAVA_COLOUR],
  [0, 13, 16, 3, "#e8391c"],
  ...pixels({ y: "#ffe066", o: "#ffa526", r: "#e8391c" }, 2, [
    "..yyyy..........",
    ".yyooyyy......y.",
    "yyoooooyyyyyyyyy",
    "oooooooooooooooo",
    "oo....oooooooooo",
    "........ooo.....",
    "",
    "...oo...........",
    "...oo.......y...",
    "",
    "rr....rrrr....rr",
  ]),
];
