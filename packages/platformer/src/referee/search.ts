import TinyQueue from "tinyqueue";
import { distanceToGoal, type Game, startGame, stepGame } from "../physics/game.js";
import { PLANT_PERIOD } from "../physics/hazards.js";
import { JUMP, LEFT, RIGHT, RUN } from "../physics/keys.js";
import type { Stage } from "../physics/stage.js";
import { TILE_PIXELS } from "../sizes.js";

const ACTIONS = [RIGHT | RUN, RIGHT | RUN | JUMP, 0, JUMP, LEFT | RUN, LEFT | RUN | JUMP];
/** A search that holds keys for long also needs walking, to control the hero's speed. */
const HAND_ACTIONS = [...ACTIONS, RIGHT, RIGHT | JUMP];

/**
 * The cost of a tick, in pixels of distance to the goal. It is far below the top speed of 11, so the search
 * is greedy.
 */
const PIXELS_PER_TICK = 2;

/** Hidden blocks that were revealed farther away than this many columns do not tell states apart. */
const NEARBY = 12;

/** How finely a search tells the usual hero's states apart. For another hero, the values are scaled with its motion. */
export interface Resolution {
  /** For how long an action's keys are held. */
  readonly ticks: number;
  readonly pixels: number;
  readonly speed: number;
  /** The number of phases in the plants' cycle. With more than one, the search can wait for a way to open. */
  readonly phases: number;
  /** The fewest ticks for which new keys are held. It is not scaled, since a person is as fast with any hero. */
  readonly hold?: number;
}

export interface Outcome {
  /** The keys of each tick, if the search reached the goal. */
  readonly keys?: number[];
  /** The least distance to the goal that the search reached, in pixels. */
  readonly nearest: number;
  readonly expansions: number;
  /** Whether the search tried every state that its resolution tells apart. */
  readonly isExhausted: boolean;
}

interface Node {
  readonly game: Game;
  readonly cost: number;
  readonly keys: number;
  readonly parent?: Node;
}

/** Returns the key under which similar states are merged: rounded position and speed. It ignores enemies. */
function createCells(
  { width, motion: { scale } }: Stage,
  { pixels, speed, phases }: Resolution,
): (game: Game) => number {
  const across = pixels * Math.min(1, scale.speed * scale.time);
  const down = pixels * Math.min(1, scale.height);
  const speedAcross = speed * scale.speed;
  const speedDown = (6 * scale.height) / scale.time;
  return ({ hero, tick }) => {
    const air = hero.isGrounded
      ? Number(hero.canJump)
      : 2 + Math.min(hero.lift, 1) + 2 * Math.round(hero.vy / speedDown + 3);
    const place = Math.floor(hero.x / across) * 8192 + Math.floor((hero.y + 256) / down);
    let situation = Math.floor(((tick % PLANT_PERIOD) * phases) / PLANT_PERIOD);
    for (const at of hero.revealed)
      if (Math.abs((at % width) - hero.x / TILE_PIXELS) < NEARBY) situation += phases * (1 + at);
    const cell = (place * 32 + Math.round(hero.vx / speedAcross) + 16) * 32 + air;
    return situation === 0 ? cell : -(cell * 1021 + (situation % 1021));
  };
}

function keysTo(last: Node): number[] {
  const keys: number[] = [];
  for (let node = last; node.parent; node = node.parent) {
    for (let tick = node.parent.game.tick; tick < node.game.tick; tick++) keys.push(node.keys);
  }
  return keys.reverse();
}

/** A best-first search over held keys. Merging states may miss a route, but any route that it finds is real. */
export function search(
  stage: Stage,
  resolution: Resolution,
  budget: number,
  keepAlive?: () => void,
): Outcome {
  const { scale } = stage.motion;
  const ticks = Math.max(1, Math.round(resolution.ticks * scale.time));
  const { hold = 0 } = resolution;
  const actions = hold > 0 ? HAND_ACTIONS : ACTIONS;
  const tickCost = PIXELS_PER_TICK * scale.speed;
  const cellOf = createCells(stage, resolution);
  const first = startGame(stage);
  const queue = new TinyQueue<Node>(
    [{ game: first, cost: 0, keys: 0 }],
    (one, other) => one.cost - other.cost,
  );
  const seen = new Set<number>();
  let nearest = distanceToGoal(stage, first);
  let expansions = 0;
  for (; expansions < budget; expansions++) {
    keepAlive?.();
    const parent = queue.pop();
    if (!parent) return { nearest, expansions, isExhausted: true };
    for (const keys of actions) {
      let { game } = parent;
      const held = parent.parent && keys === parent.keys ? ticks : Math.max(ticks, hold);
      for (let tick = 0; tick < held; tick++) game = stepGame(stage, game, keys);
      if (game.status === "lost") continue;
      const distance = distanceToGoal(stage, game);
      const node = { game, cost: distance + tickCost * game.tick, keys, parent };
      if (game.status === "won") return { keys: keysTo(node), nearest: 0, expansions, isExhausted: false };
      const cell = cellOf(game);
      if (seen.has(cell)) continue;
      seen.add(cell);
      nearest = Math.min(nearest, distance);
      queue.push(node);
    }
  }
  return { nearest, expansions, isExhausted: false };
}
