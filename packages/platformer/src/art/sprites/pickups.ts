import type { Sprite } from "@evolevel/contract";
import { pixels } from "@evolevel/toolkit/drawing";
import type { TileRow } from "../../physics/physics.js";

export type Gift = NonNullable<TileRow["gives"]>;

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

const POWER: Sprite = pixels({ d: "#542a86", p: "#cda4f7", w: "#fff7d6" }, 2, [
  "........dddd....",
  ".......dwwpd....",
  "......dwwpd.....",
  ".....dwwpdddd...",
  "....dwwwwwwpd...",
  "...dwwwwwwpd....",
  "...ddddwwpd.....",
  ".....dwwpd......",
  ".....dwpd.......",
  "....dwpd........",
  "....ddd.........",
]);

const LIFE: Sprite = pixels({ d: "#a82440", r: "#ef476f", w: "#ffffff" }, 3, [
  "....ddd..ddd....",
  "...drrrddrrrd...",
  "..drwwrrrrrrrd..",
  "..drwrrrrrrrrd..",
  "..drrrrrrrrrrd..",
  "...drrrrrrrrd...",
  "....drrrrrrd....",
  ".....drrrrd.....",
  "......drrd......",
  ".......dd.......",
]);

export const PICKUPS: Readonly<Record<Gift, Sprite>> = { coin: COIN, power: POWER, life: LIFE };

const SMALL = { g: "#ffd23f", s: "#b5750f", p: "#cda4f7", r: "#ef476f", w: "#fff7d6" };

/** Small enough to show what a block holds. */
export const HINTS: Readonly<Record<Gift, Sprite>> = {
  coin: pixels(SMALL, 5, [
    "......gggg",
    ".....gwgggg",
    ".....ggssgg",
    ".....ggssgg",
    ".....gggggg",
    "......gggg",
  ]),
  power: pixels(SMALL, 4, [
    "........pp",
    ".......pp",
    "......pp",
    ".....pwwwwp",
    "......pwwp",
    "........pp",
    ".......pp",
    "......pp",
  ]),
  life: pixels(SMALL, 5, [
    ".....rr..rr",
    "....rwrrrrrr",
    "....rrrrrrrr",
    ".....rrrrrr",
    "......rrrr",
    ".......rr",
  ]),
};
