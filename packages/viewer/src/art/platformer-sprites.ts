import { type Box, mirrored, pixels, type Sprite } from "./painter.js";

function bevelled(dark: string, face: string, light: string): Box[] {
  return [
    [0, 0, 16, 16, dark],
    [0, 0, 15, 15, light],
    [1, 1, 14, 14, face],
  ];
}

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

export const BRICK: Sprite = [
  [0, 0, 16, 16, "#6e3528"],
  ...[0, 8].flatMap((y): Box[] =>
    (y === 0
      ? [
          [0, 10],
          [11, 4],
        ]
      : [
          [0, 4],
          [5, 10],
        ]
    ).flatMap(([x, width]): Box[] => [
      [x, y, width, 7, "#c9633f"],
      [x, y, width, 1, "#e98d62"],
      [x, y + 6, width, 1, "#a94e34"],
    ]),
  ),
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

export const COIN: Sprite = pixels({ d: "#b5750f", g: "#ffd23f", w: "#fff7d6", s: "#eea820" }, 2, [
  "......dddd......",
  ".....dggggd.....",
  "....dgwwgggd....",
  "...dgwggggggd...",
  "...dgwgssgggd...",
  "...dgggssgggd...",
  "...dgggssggsd...",
  "...dgggssggsd...",
  "...dggggggssd...",
  "....dggggssd....",
  ".....dssssd.....",
  "......dddd......",
]);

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

const BEETLE = { k: "#33203a", r: "#e0394e", l: "#ff8a8a", d: "#a82440", w: "#ffffff" };
const BEETLE_BODY = [
  ".......kkkkk....",
  ".....kkrrrrrkk..",
  "k...krllrrkrrrk.",
  ".k..krlrrrrrrrk.",
  ".kkkkrrrkrrrkrrk",
  "kwwkkkrrrrrrrrrk",
  "kkwkkkrrrrkrrddk",
  "kkkkkkdddddddddk",
  ".kkkkkkkkkkkkkk.",
];

/** Facing left, in two steps of its walk. */
const BEETLE_LEFT: readonly Sprite[] = [
  ["..k...k...k..k..", ".kk..kk..kk.kk.."],
  ["...k...k...k..k.", "...kk..kk..kk.kk"],
].map((legs) => pixels(BEETLE, 5, [...BEETLE_BODY, ...legs]));

const ROBOT = { k: "#1d2447", b: "#3f74f0", l: "#8fb4ff", v: "#d9fbff", o: "#ff9f1c" };
const ROBOT_BODY = [
  ".......oo.......",
  ".......kk.......",
  "....kkkkkkkk....",
  "...klllbbbbbk...",
  "...klbvvvvvvk...",
  "...kbbvvkvkvk...",
  "...kbbvvkvkvk...",
  "...kbbbvvvvbk...",
  "..oooooooooo....",
  ".oo.kbbllbbk....",
  "....kbbllbbk....",
  "....kkkkkkkk....",
];

/** Facing right: standing, and in mid-stride. */
const ROBOT_RIGHT: readonly Sprite[] = [
  [".....kk..kk.....", ".....kkk.kkk...."],
  ["....kk....kk....", "...kkk.....kkk.."],
].map((legs) => pixels(ROBOT, 2, [...ROBOT_BODY, ...legs]));

/** By facing, and then by step. */
export const ENEMY = { left: BEETLE_LEFT, right: BEETLE_LEFT.map(mirrored) } as const;
export const HERO = { left: ROBOT_RIGHT.map(mirrored), right: ROBOT_RIGHT } as const;
