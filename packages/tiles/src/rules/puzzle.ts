// A level in the form that the rules and the solver work on.
import type { Level, Point } from "@evolevel/contract";
import { hasRole, type Kind, type Legend } from "../legend/legend.js";
import type { Role } from "../legend/parameter.js";

/** The kinds of ground. */
export const [OPEN, WALL, ICE, HAZARD, GOAL, TARGET] = [0, 1, 2, 3, 4, 5];
const GROUND_OF: Partial<Record<Role, number>> = { ice: ICE, hazard: HAZARD, goal: GOAL, target: TARGET };

export const NO_ITEM = -1;
/** The letters of the four sides, in the order of `Puzzle.steps`. */
export const LETTERS = "lrud";

/** A key, a door or a collectible. It stays in its cell until the hero takes or opens it. */
export interface Item extends Pick<Kind, "role" | "lock" | "isReusable"> {
  readonly cell: number;
}

/** The hero's cell, then the boxes' cells in rising order, and then a bit for each item that is gone. */
export type State = Int32Array;

/** Cells are numbered as a `Flood` numbers them, with a frame of walls, so no move needs a bounds check. */
export interface Puzzle {
  readonly width: number;
  readonly height: number;
  /** What a move to each side adds to a cell. */
  readonly steps: readonly number[];
  readonly ground: Uint8Array;
  readonly items: readonly Item[];
  /** For each cell, its place in `items`, or NO_ITEM. */
  readonly itemAt: Int32Array;
  readonly collectibles: readonly number[];
  readonly players: number;
  readonly boxes: number;
  readonly targets: readonly number[];
  readonly goals: readonly number[];
  /** Whether the hero must end on a goal. */
  readonly needsGoal: boolean;
  /** Missing unless the level has exactly one player. */
  readonly start?: State;
}

export function pointOf({ width }: Puzzle, cell: number): Point {
  return { x: (cell % (width + 1)) - 1, y: Math.floor(cell / (width + 1)) - 1 };
}

export function cellOf({ width }: Pick<Puzzle, "width">, { x, y }: Point): number {
  return (y + 1) * (width + 1) + x + 1;
}

export function puzzleOf({ width, height, tiles }: Level, legend: Legend): Puzzle {
  const { kinds } = legend;
  const groundOf = kinds.map(({ ground }) => {
    const { isSolid, role } = kinds[ground];
    return isSolid ? WALL : ((role && GROUND_OF[role]) ?? OPEN);
  });
  const ground = new Uint8Array((width + 1) * (height + 2) + 1).fill(WALL);
  const itemAt = new Int32Array(ground.length).fill(NO_ITEM);
  const items: Item[] = [];
  const [heroes, boxes, targets, goals]: number[][] = [[], [], [], []];
  for (let at = 0; at < tiles.length; at++) {
    const cell = at + Math.floor(at / width) + width + 2;
    const { role, lock, isReusable } = kinds[tiles[at]];
    ground[cell] = groundOf[tiles[at]];
    if (ground[cell] === TARGET) targets.push(cell);
    if (ground[cell] === GOAL) goals.push(cell);
    if (role === "player") heroes.push(cell);
    else if (role === "box") boxes.push(cell);
    else if (role === "key" || role === "door" || role === "collectible")
      itemAt[cell] = items.push({ cell, role, lock, isReusable }) - 1;
  }
  const start = new Int32Array(1 + boxes.length + Math.ceil(items.length / 32));
  start.set([heroes[0], ...boxes]);
  return {
    width,
    height,
    steps: [-1, 1, -width - 1, width + 1],
    ground,
    items,
    itemAt,
    collectibles: [...items.keys()].filter((item) => items[item].role === "collectible"),
    players: heroes.length,
    boxes: boxes.length,
    targets,
    goals,
    needsGoal: hasRole(legend, "goal"),
    start: heroes.length === 1 ? start : undefined,
  };
}

/** Says why a level cannot be won, if that is clear without a search. */
export function plainFaultOf({
  players,
  needsGoal,
  goals,
  boxes,
  targets,
  collectibles,
}: Puzzle): string | undefined {
  if (players !== 1)
    return players === 0 ? "It has no player." : `It has ${players} players, but must have one.`;
  if (needsGoal && goals.length === 0) return "It has no goal.";
  if (boxes > targets.length) return `It has more boxes (${boxes}) than targets (${targets.length}).`;
  return needsGoal || boxes > 0 || collectibles.length > 0
    ? undefined
    : "It has no box or collectible, so there is nothing to win.";
}
