import TinyQueue from "tinyqueue";
import { type Game, startGame, stepGame } from "../physics/game.js";
import { JUMP, LEFT, RIGHT, RUN } from "../physics/keys.js";
import type { Stage } from "../physics/stage.js";
import { TILE_PIXELS } from "../sizes.js";

const ACTIONS = [RIGHT | RUN, RIGHT | RUN | JUMP, 0, JUMP, LEFT | RUN, LEFT | RUN | JUMP];

/**
 * The cost of a tick, in pixels of distance to the goal. It is far below the top speed of 11, so the search
 * is greedy.
 */
const PIXELS_PER_TICK = 2;

/** How finely a search tells states apart. */
export interface Resolution {
  /** For how long an action's keys are held. */
  readonly ticks: number;
  readonly pixels: number;
  readonly speed: number;
}

export interface Outcome {
  /** The keys of each tick, if it won. */
  readonly keys?: number[];
  /** The least distance to the goal that it reached, in pixels. */
  readonly nearest: number;
  readonly expansions: number;
  /** Whether it tried every state that its resolution tells apart. */
  readonly isExhausted: boolean;
}

interface Node {
  readonly game: Game;
  readonly cost: number;
  readonly keys: number;
  readonly parent?: Node;
}

export function distanceToGoal({ goalColumn }: Stage, { hero }: Game): number {
  return Math.max(0, Math.abs(hero.x - (goalColumn + 0.5) * TILE_PIXELS) - TILE_PIXELS / 2);
}

/** The key under which similar states are merged: rounded position and speed. It ignores time and enemies. */
function cellOf({ hero }: Game, { pixels, speed }: Resolution): number {
  const phase = hero.isGrounded
    ? Number(hero.canJump)
    : 2 + Math.min(hero.lift, 1) + 2 * Math.round(hero.vy / 6 + 3);
  const place = Math.floor(hero.x / pixels) * 4096 + Math.floor((hero.y + 256) / pixels);
  return (place * 32 + Math.round(hero.vx / speed) + 16) * 32 + phase;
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
    for (const keys of ACTIONS) {
      let { game } = parent;
      for (let tick = 0; tick < resolution.ticks; tick++) game = stepGame(stage, game, keys);
      if (game.status === "lost") continue;
      const distance = distanceToGoal(stage, game);
      const node = { game, cost: distance + PIXELS_PER_TICK * game.tick, keys, parent };
      if (game.status === "won") return { keys: keysTo(node), nearest: 0, expansions, isExhausted: false };
      const cell = cellOf(game, resolution);
      if (seen.has(cell)) continue;
      seen.add(cell);
      nearest = Math.min(nearest, distance);
      queue.push(node);
    }
  }
  return { nearest, expansions, isExhausted: false };
}
