import type { Sprite } from "@evolevel/contract";
import { mirrored, pixels, TILE, type Walk } from "@evolevel/toolkit/drawing";
import { Tile } from "../../physics/physics.js";

function facingBothWays(left: readonly Sprite[]): Walk {
  return { left, right: left.map(mirrored) };
}

/** Makes a walking animation from a body that faces left, and its legs in each step. */
function walker(
  palette: Readonly<Record<string, string>>,
  body: readonly string[],
  steps: readonly (readonly string[])[],
): Walk {
  return facingBothWays(
    steps.map((legs) => pixels(palette, TILE - body.length - legs.length, [...body, ...legs])),
  );
}

const BEETLE = walker(
  { k: "#33203a", r: "#e0394e", l: "#ff8a8a", d: "#a82440", w: "#ffffff" },
  [
    ".......kkkkk....",
    ".....kkrrrrrkk..",
    "k...krllrrkrrrk.",
    ".k..krlrrrrrrrk.",
    ".kkkkrrrkrrrkrrk",
    "kwwkkkrrrrrrrrrk",
    "kkwkkkrrrrkrrddk",
    "kkkkkkdddddddddk",
    ".kkkkkkkkkkkkkk.",
  ],
  [
    ["..k...k...k..k..", ".kk..kk..kk.kk.."],
    ["...k...k...k..k.", "...kk..kk..kk.kk"],
  ],
);

const SNAIL = walker(
  { k: "#33203a", s: "#4f8fe0", l: "#b5dcff", d: "#2a4fa0", b: "#f6d9a0", t: "#dba55e", w: "#ffffff" },
  [
    "kkkk....kkkkk...",
    "kwwk..kkllsssk..",
    "kkwk.kllsddddsk.",
    "kkkk.klsdssssdsk",
    ".kbk.kssdsddsdsk",
    "kbbbkkssdssdsdsk",
    "kbbbbkssdddssdsk",
    "kkbbbksssssddsk.",
    "kbbbbbkkkkkkkk..",
  ],
  [
    [".kbbtbbtbbtbbbk.", "..kkkkkkkkkkkkkk"],
    [".kbtbbtbbtbbtk..", "..kkkkkkkkkkkkk."],
  ],
);

const GUARD = walker(
  { k: "#33203a", o: "#ff9f1c", d: "#c2600f", s: "#bcc4d4", h: "#8e97ab", y: "#ffd23f", w: "#ffffff" },
  [
    "......kkkkk.....",
    ".....kwssshk....",
    "....kwssssshk...",
    "...kkkkkkkkkkk..",
    "....kykkykkook..",
    "kkkkkkkkkkoook..",
    "kswshkooooooodk.",
    "ksoohkooookoodk.",
    "ksoohkooookkddk.",
    "ksshhkoooodddk..",
    ".khhkkkkkkkkk...",
  ],
  [
    ["..kk..kk..kk....", ".....kkk.kkk...."],
    ["..kk.kk....kk...", "....kkk...kkk..."],
  ],
);

const SPIKY = walker(
  { k: "#33203a", p: "#7a35b0", l: "#b67be8", d: "#542a86", y: "#ffd23f", w: "#ffffff" },
  [
    ".......k........",
    "..k...kwk...k...",
    ".kwk..kwk..kwk..",
    ".kwwkkwwwkkwwk..",
    "..kwwkwwwkwwk...",
    "kk.kkllpppkk.kk.",
    "kwkkllpppppkkwk.",
    ".kkkkpkkppppkwwk",
    "..kykpkyypppkkk.",
    "..kykpkyyppddk..",
    "..kppppppddddk..",
    "...kkkkkkkkkk...",
  ],
  [["...kkk....kkk..."], [".....kkk.kkk...."]],
);

/** Wings up and down. They sit far back to leave the head and spikes in sight, and are yellow to differ from spikes. */
const WINGS = [
  [
    "...........kkkkk",
    "..........kwwwwk",
    ".........kwwwwk.",
    "........kwwlllkk",
    "........kwwwwwwk",
    "........kwllkkk.",
    "........kwwwwk..",
    ".........kkkk...",
  ],
  [
    "",
    "",
    "",
    ".........kkkkkk.",
    "........kwwwwwwk",
    "........kwwlwlwk",
    ".........kwlwlwk",
    "..........kwkwk.",
    "...........k.k..",
  ],
].map((rows) => pixels({ k: "#33203a", w: "#fff066", l: "#f2ae2a" }, 0, rows));

/** Whatever hops has wings. */
function winged({ left }: Walk): Walk {
  return facingBothWays(left.map((sprite, step) => [...sprite, ...WINGS[step]]));
}

/** By tile. */
export const ENEMIES: Readonly<Record<number, Walk>> = {
  [Tile.ENEMY]: BEETLE,
  [Tile.HOPPER]: winged(BEETLE),
  [Tile.SNAIL]: SNAIL,
  [Tile.HOPPING_SNAIL]: winged(SNAIL),
  [Tile.GUARD]: GUARD,
  [Tile.HOPPING_GUARD]: winged(GUARD),
  [Tile.SPIKY]: SPIKY,
  [Tile.HOPPING_SPIKY]: winged(SPIKY),
};
