// The default sprite of each role, in any colour.
import type { Box, Sprite } from "@evolevel/contract";
import { pixels, TILE } from "@evolevel/toolkit/drawing";

const INK = "#1f2437";

/** Mixes a colour with white, or with black if the share is below 0. */
function shade(colour: string, share: number): string {
  const channels = [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
  const mixed = channels.map((value) =>
    Math.round(share < 0 ? value * (1 + share) : value + (255 - value) * share),
  );
  return `#${mixed.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}

/** In the rows, `c` is the colour, `l` a lighter and `d` a darker shade of it, `k` ink, and `w` white. */
function inColour(top: number, ...rows: string[]): (colour: string) => Sprite {
  return (c) => pixels({ c, l: shade(c, 0.45), d: shade(c, -0.35), k: INK, w: "#ffffff" }, top, rows);
}

const key = inColour(
  4,
  "..kkkk..........",
  ".klllck.........",
  "klckkcckkkkkkkk.",
  "klk..kclllllllck",
  "kck..kcdddcdcddk",
  "kcckkcdkkkckcdk.",
  ".kcdddk..kdkddk.",
  "..kkkk....k.kk..",
);

const door = inColour(
  0,
  "kkkkkkkkkkkkkkkk",
  "kllllllllllllllk",
  "klccdccccccdccdk",
  "klccdccccccdccdk",
  "kddddkkkkkkddddk",
  "klcckwwwwwwkccdk",
  "klcckwwkkwwkccdk",
  "klcckwkkkkwkccdk",
  "klcckwwkkwwkccdk",
  "klcckwwkkwwkccdk",
  "klcckwwwwwwkccdk",
  "kddddkkkkkkddddk",
  "klccdccccccdccdk",
  "klccdccccccdccdk",
  "kddddddddddddddk",
  "kkkkkkkkkkkkkkkk",
);

export const box = inColour(
  1,
  ".kkkkkkkkkkkkkk.",
  ".kllllllllllllk.",
  ".klddddddddddck.",
  ".kldlccccccldck.",
  ".kldclccccldcck.",
  ".kldcclccldccck.",
  ".kldccclldcccck.",
  ".kldccclldcccck.",
  ".kldccldclcccck.",
  ".kldcldccclccck.",
  ".kldldccccclcck.",
  ".klccccccccccck.",
  ".kddddddddddddk.",
  ".kkkkkkkkkkkkkk.",
);

const target = inColour(
  4,
  "......cccc......",
  ".....cc..cc.....",
  "....cc....cc....",
  "....c..cc..c....",
  "....c..cc..c....",
  "....cc....cc....",
  ".....cc..cc.....",
  "......cccc......",
);

/** Stairs that lead down. */
const goal = inColour(
  0,
  "dddddddddddddddd",
  "dccccccccccccccd",
  "dckkkkkkkkkkkkcd",
  "dcwwwkkkkkkkkkcd",
  "dclllkkkkkkkkkcd",
  "dclllkkkkkkkkkcd",
  "dclllwwwkkkkkkcd",
  "dcllllllkkkkkkcd",
  "dcllllllkkkkkkcd",
  "dcllllllwwwkkkcd",
  "dclllllllllkkkcd",
  "dclllllllllkkkcd",
  "dclllllllllwwwcd",
  "dcllllllllllllcd",
  "dccccccccccccccd",
  "dddddddddddddddd",
);

const SPIKES = [
  "...kk......kk...",
  "...wk......wk...",
  "..kwck....kwck..",
  "..klck....klck..",
  ".klccdk..klccdk.",
  ".kkkkkk..kkkkkk.",
];

const hazard = inColour(1, ...SPIKES, "", "", ...SPIKES);

const collectible = inColour(
  3,
  ".....kkkkkk.....",
  "....kwwllcck....",
  "...kwlllccddk...",
  "...kllccccddk...",
  "...kccccccddk...",
  "....klcccddk....",
  ".....klcddk.....",
  "......kcdk......",
  ".......kk.......",
);

/** For a thing without a role, which only its colour tells apart. */
export const token = inColour(
  3,
  ".....kkkkkk.....",
  "....klllccck....",
  "...kllcccccck...",
  ...new Array<string>(3).fill("...kcccccccdk..."),
  "...kccccccddk...",
  "....kccddddk....",
  ".....kkkkkk.....",
);

const whole = (colour: string): Box => [0, 0, TILE, TILE, colour];

export function floor(colour: string): Sprite {
  const joint = shade(colour, -0.05);
  return [whole(colour), [0, 15, 16, 1, joint], [15, 0, 1, 16, joint]];
}

function ice(colour: string): Sprite {
  const glint = shade(colour, 0.75);
  const dots = [
    [3, 6],
    [4, 5],
    [5, 4],
    [6, 3],
    [10, 12],
    [11, 11],
    [12, 10],
  ];
  return [...floor(colour), ...dots.map(([x, y]): Box => [x, y, 1, 1, glint])];
}

/** A wall seen from above, as courses of stone. */
export function wallTop(colour: string): Sprite {
  const joint = shade(colour, 0.06);
  return [
    whole(shade(colour, 0.24)),
    [0, 7, 16, 1, joint],
    [0, 15, 16, 1, joint],
    [11, 0, 1, 7, joint],
    [3, 8, 1, 7, joint],
  ];
}

/** The side of a wall that faces the viewer, which shows where the floor lies below it. */
export function wallFace(colour: string): Sprite {
  const joint = shade(colour, -0.45);
  return [
    [0, 8, 16, 8, shade(colour, -0.1)],
    [0, 7, 16, 1, shade(colour, 0.45)],
    [0, 11, 16, 1, joint],
    [0, 15, 16, 1, joint],
    ...[
      [3, 8],
      [11, 8],
      [7, 12],
      [15, 12],
    ].map(([x, y]): Box => [x, y, 1, 3, joint]),
  ];
}

/** The inside of a thick wall. */
export function rock(colour: string): Sprite {
  return [whole(shade(colour, -0.55))];
}

export function shadow(colour: string): Sprite {
  return [[0, 0, 16, 2, shade(colour, -0.14)]];
}

export const BY_ROLE = { key, door, box, target, goal, hazard, collectible, ice };
