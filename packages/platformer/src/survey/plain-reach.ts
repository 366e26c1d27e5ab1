import type { LevelSpec } from "@evolevel/contract";
import { abilitiesOf } from "../physics/abilities.js";
import { FLOOR, HURTS, WALL } from "../physics/stage.js";
import type { Reach } from "./reach.js";

// What a cell is to the hero's feet, as bits.
const BLOCKED = 1;
const STANDS = 2;
const REACHED = 4;

const NONE = -1;

/** The plain version of `Reach`. It works cell by cell, for a level of any height. */
export function createPlainReach(spec: LevelSpec): Reach {
  const { width, height } = spec;
  const { rows, glides, sink } = abilitiesOf(spec);
  /** Column by column. */
  const cells = new Uint8Array(width * height);
  /** For each row of the current column, how many more columns the hero can go from there without dropping. */
  const left = new Int32Array(height);
  let hasNewFloor = false;

  function visit(at: number): void {
    hasNewFloor ||= cells[at] === STANDS;
    cells[at] |= REACHED;
  }

  function enterAndFall(top: number): void {
    for (let y = 0, fallen = NONE; y < height; y++) {
      const cell = cells[top + y];
      left[y] = cell & BLOCKED ? NONE : Math.max(NONE, left[y] - 1);
      if (cell & BLOCKED) fallen = NONE;
      else if (fallen >= 0 || left[y] >= 0) fallen++;
      if (fallen >= 0) visit(top + y);
      if (fallen >= sink) left[y] = Math.max(left[y], 1);
      if (cell & STANDS) fallen = NONE;
    }
  }

  /** From the bottom up, since a jump through a one-way platform leads to a further jump. */
  function jump(top: number): void {
    for (let y = height - 1; y >= 0; y--) {
      if (cells[top + y] !== (STANDS | REACHED)) continue;
      for (let rise = 0; rise < glides.length && rise <= y && !(cells[top + y - rise] & BLOCKED); rise++) {
        visit(top + y - rise);
        left[y - rise] = Math.max(left[y - rise], glides[rise]);
      }
    }
  }

  function sweep(heading: number): boolean {
    hasNewFloor = false;
    left.fill(NONE);
    for (let x = heading > 0 ? 0 : width - 1; x >= 0 && x < width; x += heading) {
      enterAndFall(x * height);
      jump(x * height);
    }
    return hasNewFloor;
  }

  return {
    clear: () => cells.fill(0),
    add(x, y, effect) {
      if (effect & FLOOR && y > 0) cells[x * height + y - 1] |= STANDS;
      if (!(effect & (WALL | HURTS))) return;
      for (let feet = y; feet < Math.min(height, y + rows); feet++) cells[x * height + feet] |= BLOCKED;
    },
    search(start) {
      const under = start ? cells.indexOf(STANDS, start.x * height + start.y) : NONE;
      const leftmost = Math.floor(cells.indexOf(STANDS) / height);
      if (leftmost < 0) return;
      const hasFloor = under >= 0 && Math.floor(under / height) === start?.x;
      visit(hasFloor ? under : cells.lastIndexOf(STANDS, (leftmost + 1) * height - 1));
      sweep(1);
      for (let heading = -1; sweep(heading); ) heading = -heading;
    },
    isReached(x, y, lowest = rows) {
      for (let feet = y; feet >= 0 && feet < Math.min(height, y + lowest); feet++)
        if (cells[x * height + feet] & REACHED) return true;
      return false;
    },
  };
}
