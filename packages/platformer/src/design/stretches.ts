// Measures how varied a level is, and how its motifs develop. A long level is measured one stretch at a time, so that
// it is held to the same standard as a level of the usual width.
import type { Metrics } from "@evolevel/contract";
import type { FreeArea } from "../survey/free-area.js";
import { BLOCK, COIN, GROUND, LEDGE, PIPE, STEP } from "../survey/parts.js";
import type { Columns } from "../survey/survey.js";

const STRETCH = 200;

/** An upper route is at least `SHORTEST_ROUTE` columns long, and has no break longer than `LONGEST_BREAK`. */
const SHORTEST_ROUTE = 12;
const LONGEST_BREAK = 4;

/** A scene is a group of structures. It ends after `SCENE_BREAK` bare columns, or at `LONGEST_SCENE` columns. */
const SCENE_BREAK = 6;
const LONGEST_SCENE = 30;
/** The parts that a motif may be made of. The ground's bit stands for a gap in it. */
const MOTIF_PARTS = [GROUND, STEP, LEDGE, BLOCK, PIPE];
/**
 * A scene's intricacy is its number of different parts, plus one for each `CHALLENGE_PER_PART` of challenge. A motif is
 * fully developed when its intricacy has grown by `FULL_GROWTH`.
 */
const CHALLENGE_PER_PART = 8;
const FULL_GROWTH = 3;

const BEAT = 20;
/** A beat is `BEAT` columns. Every second beat should differ from the steady rise in challenge by this share of it. */
const SWELL = 0.5;

const TABLE_BITS = 12;

/** @param challengeBefore For each free column, the challenge of the free columns before it. */
export function createStretchMeter(
  { columns: free }: FreeArea,
  challengeBefore: Float64Array,
): (columns: Columns, metrics: Metrics) => void {
  const count = Math.max(1, Math.round(free.length / STRETCH));
  /** For each hash of two columns, the number of the last stretch that had it. */
  const seenIn = new Uint8Array(1 << TABLE_BITS);
  let stretchNumber = 0;
  const [scenes, first, latest] = Array.from({ length: 3 }, () => new Float64Array(MOTIF_PARTS.length));

  /** How many different changes there are from one column to the next. */
  function countChanges({ shapes }: Columns, from: number, end: number): number {
    let changes = 0;
    stretchNumber = (stretchNumber % 255) + 1;
    if (stretchNumber === 1) seenIn.fill(0);
    for (let place = from + 1; place < end; place++) {
      const left = shapes[free[place - 1]];
      const right = shapes[free[place]];
      if (left === right) continue;
      const hash =
        Math.imul(Math.imul(left ^ (left >>> 15), 0x2c1b3c6d) + right, 0x9e3779b1) >>> (32 - TABLE_BITS);
      if (seenIn[hash] !== stretchNumber) changes++;
      seenIn[hash] = stretchNumber;
    }
    return changes;
  }

  function countRouteColumns({ floors }: Columns): number {
    let total = 0;
    for (let place = 0, start = 0, last = -LONGEST_BREAK - 2, counted = 0; place < free.length; place++) {
      if (floors[free[place]] < 2) continue;
      if (place - last > LONGEST_BREAK + 1) counted = start = place;
      last = place;
      if (place + 1 - start < SHORTEST_ROUTE) continue;
      total += place + 1 - counted;
      counted = place + 1;
    }
    return total;
  }

  function noteScene(parts: number, challenge: number): void {
    let intricacy = challenge / CHALLENGE_PER_PART;
    for (let rest = parts; rest !== 0; rest &= rest - 1) intricacy++;
    for (let motif = 0; motif < MOTIF_PARTS.length; motif++) {
      if (!(parts & (1 << MOTIF_PARTS[motif]))) continue;
      if (scenes[motif]++ === 0) first[motif] = intricacy;
      latest[motif] = intricacy;
    }
  }

  /** A motif scores by how often it recurs, up to twice, and by how much more intricate its last scene is than its first. */
  function development({ pile, freeParts }: Columns, from: number, end: number): number {
    scenes.fill(0);
    for (let place = from, start = from, bare = 0, parts = 0; place < end; place++) {
      const own = (freeParts[free[place]] & ~(1 << COIN)) | (pile[free[place]] === 0 ? 1 << GROUND : 0);
      if (parts === 0) start = place;
      parts |= own;
      bare = own === 0 ? bare + 1 : 0;
      if (parts === 0 || (bare < SCENE_BREAK && place - start < LONGEST_SCENE && place < end - 1)) continue;
      noteScene(parts, challengeBefore[place + 1] - challengeBefore[start]);
      parts = 0;
    }
    let best = 0;
    let second = 0;
    for (let motif = 0; motif < MOTIF_PARTS.length; motif++) {
      if (scenes[motif] < 2) continue;
      const growth = Math.max(0, Math.min(1, (latest[motif] - first[motif]) / FULL_GROWTH));
      const score = (growth * Math.min(2, scenes[motif] - 1)) / 2;
      second = Math.max(second, Math.min(best, score));
      best = Math.max(best, score);
    }
    return (best + second) / 2;
  }

  /** The correlation of each beat's challenge with a rise that comes in waves. */
  function rhythm(from: number, end: number): number {
    const beats = Math.floor((end - from) / BEAT);
    let [sum, squares, ideals, idealSquares, products] = [0, 0, 0, 0, 0];
    for (let beat = 0; beat < beats; beat++) {
      const challenge = challengeBefore[end - beat * BEAT] - challengeBefore[end - (beat + 1) * BEAT];
      const ideal = -beat / beats - SWELL * (beat % 2);
      sum += challenge;
      squares += challenge * challenge;
      ideals += ideal;
      idealSquares += ideal * ideal;
      products += challenge * ideal;
    }
    const spreads = (beats * squares - sum * sum) * (beats * idealSquares - ideals * ideals);
    return spreads > 1e-9 ? (beats * products - sum * ideals) / Math.sqrt(spreads) : 0;
  }

  return (columns, metrics) => {
    let [changes, developed, rhythmic] = [0, 0, 0];
    for (let stretch = 0; stretch < count; stretch++) {
      const from = Math.floor((stretch * free.length) / count);
      const end = Math.floor(((stretch + 1) * free.length) / count);
      changes += countChanges(columns, from, end);
      developed += development(columns, from, end);
      rhythmic += rhythm(from, end);
    }
    const scale = 100 / Math.max(1, free.length);
    metrics.variety = changes * scale;
    metrics.upperRoute = countRouteColumns(columns) * scale;
    metrics.development = developed / count;
    metrics.rhythm = rhythmic / count;
  };
}
