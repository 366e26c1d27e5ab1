import type { Sprite } from "@evolevel/contract";
import { mirrored, moved, pixels, TILE } from "@evolevel/toolkit/drawing";
import { TOP_LEFT } from "./pipes.js";

const IRON = {
  k: "#1d2030",
  i: "#4a5064",
  l: "#8e97ab",
  w: "#f4f1ea",
  b: "#f2ae2a",
  d: "#9c5f12",
  r: "#e0394e",
  o: "#ff9f1c",
  g: "#ffd23f",
};

export const SPIKES: Sprite = pixels(
  IRON,
  8,
  ["...rr...", "...rr...", "..kwlk..", "..kwlk..", ".kwwlik.", ".kwwlik.", "kwwlliik", "kkkkkkkk"].map(
    (row) => row + row,
  ),
);

/** A cannon has a mouth on each side, since it fires either way. */
export const CANNON: Sprite = pixels(IRON, 0, [
  "kkk..kkkkkk..kkk",
  "kbbkkllllllkkbbk",
  "kwbkllllllllkwbk",
  "kbbkiiiiiiiikbbk",
  "kbbkiiirriiikbbk",
  "kbbkiirooriikbbk",
  "kbbkiirooriikbbk",
  "kbbkiiirriiikbbk",
  "kbbkiiiiiiiikbbk",
  "kddkiiiiiiiikddk",
  "kddkkiiiiiikkddk",
  "kkk.kkkkkkkk.kkk",
  "....kliiiiik....",
  "..kkkkkkkkkkkk..",
  ".kbbbbbbbbbbddk.",
  ".kkkkkkkkkkkkkk.",
]);

export const CANNON_BASE: Sprite = [
  [1, 0, 14, 16, IRON.k],
  [2, 0, 12, 15, IRON.i],
  [3, 0, 1, 15, IRON.l],
  ...pixels(IRON, 5, [
    "..kkkkkkkkkkkk",
    "..bbkkkbbbkkkb",
    "..bkkkbbbkkkbb",
    "..kkkbbbkkkbbb",
    "..kkkkkkkkkkkk",
  ]),
];

/** A ball with a tail of fire, level with the cannon's mouth. */
const SHOT_LEFT: readonly Sprite[] = [
  ["oo...", "ggoo.", "gggoo", "goo..", "o...."],
  ["o....", "goo..", "ggoo.", "ggooo", "oo..."],
].map((tail) =>
  pixels(IRON, 3, [
    "....kkkk",
    "..kkiiiikk",
    "..kiwliiik",
    ...[".kiwliiiiik", ".kiliiiiiik", ".kiiiiiiiik", ".kiiiiiiikk", "..kiiiiikko"].map(
      (row, y) => row + tail[y],
    ),
    "..kkiikkkk",
    "....kkkk",
  ]),
);

export const SHOT = { left: SHOT_LEFT, right: SHOT_LEFT.map(mirrored) } as const;

const THISTLE = {
  k: "#33203a",
  p: "#d6409f",
  l: "#ff9ad5",
  w: "#ffffff",
  y: "#ffd23f",
  g: "#62bb4b",
  d: "#2c6e35",
};
const JAWS = [
  [
    "..kk........kk..",
    ".klpkw....wkplk.",
    ".klpkww..wwkplk.",
    "klppk......kpplk",
    "klppkww..wwkpplk",
    "kppppk....kppppk",
    "kpppppkkkkpppppk",
  ],
  [
    "......kkkk......",
    "....kklwkpkk....",
    "...kllpkwpppk...",
    "..klpppwkppppk..",
    ".klppppkwpppppk.",
    ".kpppppwkpppppk.",
    ".kppppppkpppppk.",
  ],
];
const STALK = [
  ".kpppkyyyykpppk.",
  ".kpppkykkykpppk.",
  "..kppkyyyykppk..",
  "...kkpkkkkpkk...",
  ".....kkkkkk.....",
  "......dggd......",
  ".ddd..dggd......",
  ".dggd.dggd..ddd.",
  "..dggddggd.dggd.",
  "...ddddggddggd..",
  "......dggdddd...",
  "......dggd......",
  "......dggd......",
];

/** How many pixels tall a plant is when it is all the way out. */
export const PLANT_HEIGHT: number = JAWS[0].length + STALK.length;

/** A one-eyed thistle, open and shut. */
const PLANTS = JAWS.map((jaws) => pixels(THISTLE, 0, [...jaws, ...STALK]));

/** By step and then by height: the top pixels of a plant, standing on the bottom of a tile. */
export const RISING_PLANT: readonly (readonly Sprite[])[] = PLANTS.map((whole) =>
  Array.from({ length: PLANT_HEIGHT + 1 }, (_, height) =>
    moved(
      whole.filter(([, y]) => y < height),
      0,
      TILE - height,
    ),
  ),
);

/** A pipe with its plant inside one tile, for a tileset or the top row of a level. */
export const PLANT_PIPE: Sprite = [...TOP_LEFT, ...RISING_PLANT[0][12]];
