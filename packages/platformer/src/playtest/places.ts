// Where the player dies or is stopped, in tiles.
import type { Playtest, Point } from "@evolevel/contract";
import { copyGame, type Game, startGame } from "../physics/game.js";
import { FLOOR, HURTS, type Stage, WALL } from "../physics/stage.js";
import { TILE_PIXELS } from "../sizes.js";

/** Deaths within this many columns of a worse place count toward it. */
const SPOT_RADIUS = 2;
/** A stuck hero is moved on by at least this many columns, so that a long wall is not searched at every column. */
const LEAST_CARRY = 8;

const clamp = (value: number, count: number): number => Math.max(0, Math.min(count - 1, value));

function tileOf({ width, height }: Stage, { hero }: Game): Point {
  return {
    x: clamp(Math.floor(hero.x / TILE_PIXELS), width),
    y: clamp(Math.ceil(hero.y / TILE_PIXELS) - 1, height),
  };
}

function headingOf({ goalColumn, start }: Stage): number {
  return goalColumn < start.x ? -1 : 1;
}

function isBottomless({ width, height, effects }: Stage, x: number): boolean {
  if (x < 0 || x >= width) return false;
  for (let y = 0; y < height; y++) if (effects[y * width + x] & FLOOR) return false;
  return true;
}

/** The bottom middle tile of a pit that includes one of the columns. */
function pitAt(stage: Stage, columns: readonly number[]): Point | undefined {
  const inside = columns.find((x) => isBottomless(stage, x));
  if (inside === undefined) return undefined;
  let [left, right] = [inside, inside];
  while (isBottomless(stage, left - 1)) left--;
  while (isBottomless(stage, right + 1)) right++;
  return { x: (left + right) >> 1, y: stage.height - 1 };
}

/** All falls into one pit count at the same place, whether the jump was too early or too late. */
export function placeOfDeath(stage: Stage, game: Game): Point {
  const { x, y } = tileOf(stage, game);
  const hasFallen = game.hero.y > stage.height * TILE_PIXELS;
  return (hasFallen && pitAt(stage, [x, x - 1, x + 1, x - 2, x + 2, x - 3, x + 3])) || { x, y };
}

export function placeOfBlock(stage: Stage, game: Game): Point {
  const { x, y } = tileOf(stage, game);
  return pitAt(stage, [x, x + headingOf(stage)]) ?? { x, y };
}

/** A new game on the next safe floor toward the goal, if there is one. */
export function carryPast(stage: Stage, game: Game): Game | undefined {
  const { width, height, effects, goalColumn } = stage;
  const heading = headingOf(stage);
  for (let x = tileOf(stage, game).x + LEAST_CARRY * heading; (goalColumn - x) * heading > 0; x += heading) {
    for (let y = height - 2; y >= 0; y--) {
      const at = y * width + x;
      if (!(effects[at] & (WALL | HURTS)) && effects[at + width] & FLOOR)
        return copyGame({ ...startGame({ ...stage, start: { x, y } }), tick: game.tick });
    }
  }
  return undefined;
}

/** The tries that died at each tile, gathered into spots, from left to right. A try counts once at a spot. */
export function gatherSpots(
  { width }: Stage,
  triesByTile: ReadonlyMap<number, readonly number[]>,
): Playtest["deaths"] {
  const spots: (Point & { readonly tries: Set<number> })[] = [];
  const spotByColumn = new Map<number, (typeof spots)[number]>();
  const worstFirst = [...triesByTile].sort(
    (one, other) => other[1].length - one[1].length || one[0] - other[0],
  );
  for (const [at, tries] of worstFirst) {
    const x = at % width;
    let spot = spotByColumn.get(x);
    if (!spot) {
      spot = { x, y: Math.floor(at / width), tries: new Set() };
      spots.push(spot);
      for (let near = x - SPOT_RADIUS; near <= x + SPOT_RADIUS; near++)
        if (!spotByColumn.has(near)) spotByColumn.set(near, spot);
    }
    for (const one of tries) spot.tries.add(one);
  }
  return spots.map(({ x, y, tries }) => ({ x, y, count: tries.size })).sort((one, other) => one.x - other.x);
}
