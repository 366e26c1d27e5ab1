// The default hero: a robot of any height. Its antenna stands above that height.
import { mirrored, pixels, TILE, type Walk } from "./sprite.js";

const ROBOT = { k: "#1d2447", b: "#3f74f0", l: "#8fb4ff", v: "#d9fbff", o: "#ff9f1c" };

const ANTENNA = [".......oo.......", ".......kk......."];
const CROWN = "....kkkkkkkk....";
const BROW = "...klllbbbbbk...";
const VISOR = "...klbvvvvvvk...";
const EYES = "...kbbvvkvkvk...";
const CHIN = "...kbbbvvvvbk...";
const SCARF = ["..oooooooooo....", ".oo.kbbllbbk...."];
const BELLY = "....kbbllbbk....";
const BELT = "...kkkkkkookk...";
const HIPS = "....kkkkkkkk....";
/** Standing, and in mid-stride. */
const SHINS = [".....kk..kk.....", "....kk....kk...."];
const FEET = [".....kkk.kkk....", "...kkk.....kkk.."];

const USUAL_HEIGHT = 12;
/** From this height on the robot has room for arms. */
const TALL = 18;

function repeat(row: string, count: number): string[] {
  return new Array<string>(count).fill(row);
}

/** Rows go from a small robot, or are repeated, so that the face stays whole. */
function smallRows(height: number, step: number): string[] {
  const from = (least: number, row: string): string[] => (height >= least ? [row] : []);
  const extra = Math.max(0, height - USUAL_HEIGHT);
  return [
    CROWN,
    ...from(9, BROW),
    VISOR,
    EYES,
    ...from(11, EYES),
    CHIN,
    ...SCARF,
    ...from(12, BELLY),
    ...repeat(BELLY, extra - (extra >> 1)),
    HIPS,
    ...from(10, SHINS[step]),
    ...repeat(SHINS[step], extra >> 1),
    FEET[step],
  ];
}

/** A leg is a piston, and a stride spreads the two further the lower they go. */
function legRows(length: number, step: number): string[] {
  return Array.from({ length }, (_, row) => {
    const spread = step * Math.floor((3 * row) / length);
    const leg = row === length - 1 ? "kkkk" : row === length >> 1 ? "kok." : "klk.";
    return ".".repeat(4 - spread) + leg + ".".repeat(2 * spread + 1) + leg;
  });
}

function tallRows(height: number, step: number): string[] {
  const face = Math.floor((height - TALL) / 10);
  const head = [
    "...kkkkkkkkkk...",
    "..kllllbbbbbbk..",
    ...repeat("..klbbvvvvvvvk..", 1 + (face >> 1)),
    ...repeat("..kbbbvvkvvkvk..", 2 + face - (face >> 1)),
    "..kbbbbvvvvvbk..",
    "...kkkkkkkkkk...",
    ".oooooooooooo...",
    "oo.kbbbbbbbbk...",
  ];
  const legs = Math.floor((height - head.length) * 0.45);
  const trunk = height - head.length - legs - 1;
  const arm = Math.ceil(trunk * 0.7) - 1;
  // The arm swings forward with a stride.
  const withArm = (part: string, row: number): string => {
    const swing = step * Math.floor((4 * row) / arm);
    return `...k${"b".repeat(1 + swing)}${part}${"b".repeat(3 - Math.min(3, swing))}`
      .slice(0, 12)
      .concat("k");
  };
  return [
    ...head,
    ...Array.from({ length: arm - 1 }, (_, row) => withArm("kllk", row)),
    withArm("kook", arm - 1),
    withArm("bkkb", arm - 1),
    ...[BELT, ...repeat("...kbbbbbbbbk...", trunk)].slice(0, trunk - arm - 1),
    "...kkkkkkkkkk...",
    ...legRows(legs, step),
  ];
}

/** Draws a robot of a height in pixels. Its feet are at the bottom of a tile, so a tall robot reaches above the tile. */
export function heroOf(height: number): Walk {
  const whole = Math.round(height);
  const right = [0, 1].map((step) => {
    const rows = [...ANTENNA, ...(whole < TALL ? smallRows : tallRows)(whole, step)];
    return pixels(ROBOT, TILE - rows.length, rows);
  });
  return { left: right.map(mirrored), right };
}

export const HERO: Walk = heroOf(USUAL_HEIGHT);
