// Widths and heights are given for the usual hero, and are scaled to the level's hero when drawn.
import { abilitiesOf } from "../physics/abilities.js";
import { BRICK, COIN, COIN_BLOCK, EMPTY, ENEMY, PIPE_SHAFT, POWER_BLOCK, SOLID } from "../tiles.js";
import { fillBox, fillEmpty, groundFloor, highestFloor, type Piece } from "./piece.js";

const pit: Piece = {
  name: "pit",
  properties: [{ name: "width", min: 2, max: 5 }],
  draw: (level, x, values, at) =>
    fillBox(level, x, level.height - 1, abilitiesOf(level).wide(values[at]), 1, EMPTY),
};

/** A ledge over a chasm. Several in a row make a crossing. */
const ledge: Piece = {
  name: "ledge",
  properties: [
    { name: "width", min: 3, max: 7 },
    { name: "rise", min: 0, max: 9 },
    { name: "margin", min: 1, max: 3 },
  ],
  draw(level, x, values, at) {
    const { wide, high } = abilitiesOf(level);
    const margin = wide(values[at + 2]);
    fillBox(level, x, level.height - 1, values[at] + 2 * margin, 1, EMPTY);
    fillBox(level, x + margin, Math.max(2, level.height - 1 - high(values[at + 1])), values[at], 1, SOLID);
  },
};

const RISING = 0;
const FALLING = 1;
/** Forms from 2 on have a rising and a falling flight. This is the width of the gap between the two. */
const GAPS_BY_FORM = [0, 0, 0, 2, 3];

const steps: Piece = {
  name: "steps",
  properties: [
    { name: "height", min: 2, max: 8 },
    { name: "top", min: 1, max: 3 },
    { name: "form", min: 0, max: GAPS_BY_FORM.length - 1, isChoice: true },
  ],
  draw(level, x, values, at) {
    const { rows, wide } = abilitiesOf(level);
    const height = Math.min(values[at], level.height - 3 - rows);
    const run = height + values[at + 1] - 1;
    const form = values[at + 2];
    const gap = wide(GAPS_BY_FORM[form]);
    const fallsFrom = form === FALLING ? x : x + run + gap;
    for (let step = 0; step < run; step++) {
      const rise = Math.min(step + 1, height);
      const top = level.height - 1 - rise;
      if (form !== FALLING) fillBox(level, x + step, top, 1, rise + 1, SOLID);
      if (form !== RISING) fillBox(level, fallsFrom + run - 1 - step, top, 1, rise + 1, SOLID);
    }
    fillBox(level, x + run, level.height - 1, gap, 1, EMPTY);
  },
};

const pillar: Piece = {
  name: "pillar",
  properties: [
    { name: "height", min: 1, max: 4 },
    { name: "width", min: 1, max: 2 },
  ],
  draw(level, x, values, at) {
    const height = abilitiesOf(level).high(values[at]);
    fillBox(level, x, level.height - 1 - height, values[at + 1], height + 1, SOLID);
  },
};

const lowPipe: Piece = {
  name: "lowPipe",
  properties: [{ name: "height", min: 2, max: 4 }],
  draw(level, x, values, at) {
    const { high, jumpHeight } = abilitiesOf(level);
    const height = Math.min(jumpHeight, level.height - 4, Math.max(2, high(values[at])));
    fillBox(level, x, level.height - 1 - height, 1, height, PIPE_SHAFT);
  },
};

/** The tile at a place in a row of some length, for each pattern. */
const BLOCK_PATTERNS: readonly ((place: number, length: number) => number)[] = [
  () => BRICK,
  (place) => (place % 2 === 1 ? COIN_BLOCK : BRICK),
  (place, length) => (place === length >> 1 ? POWER_BLOCK : BRICK),
  (place, length) => (length > 4 && (place === 0 || place === length - 1) ? BRICK : COIN_BLOCK),
];

const blockRun: Piece = {
  name: "blockRun",
  properties: [
    { name: "length", min: 1, max: 8 },
    { name: "pattern", min: 0, max: BLOCK_PATTERNS.length - 1, isChoice: true },
    { name: "isUpstairs", min: 0, max: 1, isChoice: true },
  ],
  draw(level, x, values, at) {
    const { tier } = abilitiesOf(level);
    const y = level.height - 1 - tier * (values[at + 2] && level.height > 2 * tier + 2 ? 2 : 1);
    for (let place = 0; place < values[at]; place++) {
      fillBox(level, x + place, y, 1, 1, BLOCK_PATTERNS[values[at + 1]](place, values[at]));
    }
  },
};

const patrol: Piece = {
  name: "patrol",
  properties: [
    { name: "count", min: 1, max: 3 },
    { name: "spacing", min: 1, max: 2 },
    { name: "isUpstairs", min: 0, max: 1, isChoice: true },
  ],
  draw(level, x, values, at) {
    const y = (values[at + 2] ? highestFloor(level, x) : groundFloor(level, x)) - 1;
    if (y >= level.height - 1) return;
    for (let member = 0; member < values[at]; member++)
      fillEmpty(level, x + member * values[at + 1], y, 1, ENEMY);
  },
};

/** Coins above the highest floor. Over a gap they hang at the height of a jump from the ground. */
const coinRun: Piece = {
  name: "coinRun",
  properties: [
    { name: "length", min: 1, max: 5 },
    { name: "lift", min: 1, max: 4 },
  ],
  draw(level, x, values, at) {
    const { tier, high } = abilitiesOf(level);
    const floor = highestFloor(level, x);
    const y = Math.max(0, floor < level.height ? floor - high(values[at + 1]) : level.height - 1 - tier);
    fillEmpty(level, x, y, values[at], COIN);
  },
};

/** In drawing order: the ground first, then what stands on it. */
export const PIECES: readonly Piece[] = [pit, ledge, steps, pillar, lowPipe, blockRun, patrol, coinRun];

/** How often operators pick each piece: higher for those that a level needs many of, or that seldom fit. */
export const PIECE_WEIGHTS: Readonly<Record<string, number>> = {
  pit: 2,
  ledge: 4,
  steps: 1.2,
  pillar: 0.3,
  lowPipe: 2,
  blockRun: 3,
  patrol: 3,
  coinRun: 2,
};
