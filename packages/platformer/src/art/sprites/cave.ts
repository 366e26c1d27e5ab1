import type { Box, Sprite } from "@evolevel/contract";
import { pixels } from "@evolevel/toolkit/drawing";
import { withEnds } from "./platforms.js";

const ROCK = { k: "#2c3856", d: "#4b5d84", f: "#62779f", l: "#8299bd", w: "#c0d8ec" };

const BOULDERS: Sprite = [
  [0, 0, 16, 16, ROCK.f],
  ...pixels(ROCK, 0, [
    "..dd.ll.....d...",
    "...d........dll.",
    "...d.......dd...",
    "..ddd.....ddd...",
    "ddd.dddddddlddd.",
    "ll...dlll.....dd",
    ".....d.........l",
    "....dd",
    "....d......l",
    "...dd",
    "d.dddd........dd",
    "dddllddd....ddd.",
    ".dl....ddddddl..",
    ".d......lll.d...",
    ".dd.........d...",
    "..d.........d...",
  ]),
];

const LIT_TOP = pixels(ROCK, 0, [
  "wwwwwwwwwwwwwwww",
  "lwwllwwwwlllwwwl",
  "llllllllllllllll",
  ".ll...lll...ll..",
]);

/** Blunt, so that it is not taken for spikes. */
const RAGGED_BOTTOM = pixels(ROCK, 12, [
  "dddddddddddddddd",
  "kdddddkkddddddkk",
  ".kdddk..kkdddk..",
  "..kkk.....kkk...",
]);

function rocks(depth: number, bottom: Sprite): readonly Sprite[] {
  const body = BOULDERS.filter(([, y]) => y < depth).map(
    ([x, y, width, height, colour]): Box => [x, y, width, Math.min(height, depth - y), colour],
  );
  return withEnds([...body, ...bottom], [[[0, 0, 1, depth, ROCK.l]], [[14, 0, 2, depth, ROCK.d]], LIT_TOP]);
}

/** Indexed by the bits of `ENDS`. Sprites with a ragged bottom come last, as `ENDS.bottom` is the highest bit. */
export const ROCKS: readonly Sprite[] = [...rocks(16, []), ...rocks(12, RAGGED_BOTTOM)];
