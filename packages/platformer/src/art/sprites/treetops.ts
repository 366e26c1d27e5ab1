import type { Sprite } from "@evolevel/contract";
import { moved, pixels, TILE } from "@evolevel/toolkit/drawing";
import { ENDS, withEnds } from "./platforms.js";

const TREE = {
  k: "#17432f",
  d: "#26703c",
  g: "#3f9e45",
  l: "#7fd055",
  y: "#c2ec74",
  b: "#8a5a3c",
  w: "#b08662",
  r: "#946a4c",
  t: "#b57c42",
  s: "#57422f",
};

/** Flat on top and as deep as its tile, since it stops the hero from below too. */
const LEAVES = [
  "kkkkkkkkkkkkkkkk",
  "yyyylyyyyyylyyyy",
  "lylllllyylllllyl",
  "llllglllllllglll",
  "gllggglllgllgggl",
  "gggggggggggggggg",
  "gglggggggggllggg",
  "ggglggdggggggggd",
  "dggggdddggggggdd",
  "ddggdddddggggddd",
  "ddddddgdddddddgd",
  "ddgdddddddgddddd",
  "dddddddkdddddddk",
  "kddddddkkddddddk",
  ".kddddk..kddddk.",
  "..kkkk....kkkk..",
];
/** How many pixels are cut from each row at the end of a tree's crown. */
const ROUNDING = [3, 1, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 1, 2, 3];

const BOUGH = [
  "kkkkkkkkkkkkkkkk",
  "yyylyyyyyylyyyyy",
  "llgllglllgglllgl",
  "ggtggtbggttbggtt",
  "bbbbbbbbbbbbbbbb",
  "sssssskggkssssss",
  "......kglk......",
  ".......kk.......",
];

/** Returns a sprite for each combination of left and right ends, with those ends rounded off. */
function rounded(rows: readonly string[]): readonly Sprite[] {
  return [0, 1, 2, 3].map((ends) =>
    pixels(
      TREE,
      0,
      rows.map((row, y) =>
        row.replace(/[^.]/g, (letter, x) => {
          const inset = Math.min(ends & ENDS.left ? x : TILE, ends & ENDS.right ? TILE - 1 - x : TILE);
          if (inset < ROUNDING[y]) return ".";
          return inset === ROUNDING[y] ? "k" : letter;
        }),
      ),
    ),
  );
}

export const CROWNS: readonly Sprite[] = rounded(LEAVES);
export const BOUGHS: readonly Sprite[] = rounded(BOUGH);

/** The sawn end of a log, for piled solid tiles. It is dull, so that it is not mistaken for a coin block. */
export const LOG: Sprite = [
  [0, 0, 16, 16, "#43301f"],
  [1, 1, 14, 14, "#6b4630"],
  [2, 3, 12, 10, TREE.w],
  [3, 2, 10, 12, TREE.w],
  [4, 5, 8, 6, TREE.r],
  [5, 4, 6, 8, TREE.r],
  [5, 5, 6, 6, TREE.w],
  [7, 7, 2, 2, TREE.b],
];

const VINE = pixels({ v: "#a9b9ad", l: "#b7cbb0" }, 0, [
  "...v",
  "...v",
  "...vll",
  "...v.ll",
  "...v",
  "...v",
  "....v",
  "....v",
  "....v",
  "....v",
  "..llv",
  ".ll.v",
  "....v",
  "....v",
  "...v",
  "...v",
]);

/** Scenery: creepers, which have no edges to show. */
export const VINES: readonly Sprite[] = withEnds(moved(VINE, 4, 0), [[], [], [], []]);
