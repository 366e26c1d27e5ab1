// Plans the simulated player's moves, by a best-first search that postpones a move by how risky it looks.
import type { Point } from "@evolevel/contract";
import TinyQueue from "tinyqueue";
import { copyGame, distanceToGoal, type Game, startGame } from "../physics/game.js";
import { isPlantNear, PLANT_PERIOD } from "../physics/hazards.js";
import type { Stage } from "../physics/stage.js";
import { TILE_PIXELS } from "../sizes.js";
import { countDeadlySlips, type MoveStart, WIDEST_ERROR } from "./errors.js";
import { LONGEST_MOVE, type Move, makeMove, type Player } from "./moves.js";
import { carryPast, placeOfBlock } from "./places.js";

// In the usual hero's pixels of distance to the goal.
const COST_OF_TICK = 0.5;
const COST_OF_DEADLY_SLIP = 40;

/** How many moves are tried without getting nearer the goal before a risky move is taken, and before giving up. */
const TRIES_BEFORE_RISK = 400;
const MOST_TRIES = 4000;

/** How finely the search tells states apart, in the usual hero's pixels and in ticks. */
const CELL = { pixels: 8, speed: 3, ticks: 12 };
const PLANT_RANGE = 5 * TILE_PIXELS;

/** A move that the player can get wrong. */
export interface Step {
  readonly start: MoveStart;
  readonly move: Move;
}

export interface Route {
  readonly steps: readonly Step[];
  /** The tiles that the search found no way past. */
  readonly blocks: readonly Point[];
}

interface Node extends MoveStart {
  readonly game: Game;
  readonly parent?: Node;
  /** The move from the parent, if it takes any timing. */
  readonly timed?: Move;
}

/** An entry of the queue: the move `index` to try from the node, or UNVISITED for a node that is yet to be visited. */
interface Option {
  readonly priority: number;
  readonly node: Node;
  readonly index: number;
}

const UNVISITED = -1;

const byPriority = (one: Option, other: Option): number => one.priority - other.priority;

/** Returns the key under which similar states are merged. Near a plant the time counts too, so that the hero can wait. */
function createCells(stage: Stage): (game: Game) => number {
  const { speed, time } = stage.motion.scale;
  const across = CELL.pixels * Math.min(1, speed * time);
  return ({ hero, tick, enemies }) => {
    const phase = isPlantNear(stage, hero.x, PLANT_RANGE)
      ? Math.floor((tick % PLANT_PERIOD) / CELL.ticks)
      : 0;
    const place = Math.floor(hero.x / across) * (stage.height + 1) + Math.floor(hero.y / TILE_PIXELS);
    const pace = Math.round(hero.vx / (CELL.speed * speed)) + 8;
    return ((place * 16 + pace) * 16 + phase) * 4 + ((enemies.length + 2 * hero.revealed.length) % 4);
  };
}

function follow(stage: Stage, parent: Node, move: Move): Node {
  const takeOffs = [...parent.games];
  const game = makeMove(stage, parent.game, move, 0, LONGEST_MOVE, takeOffs);
  const keepsToGround = takeOffs.length === parent.games.length + game.tick - parent.game.tick;
  const isPlain = keepsToGround && move.first === parent.keys && move.last === parent.keys;
  const games = takeOffs.length > 0 ? takeOffs.slice(-1 - WIDEST_ERROR) : [game];
  return { game, games, keys: move.last, parent, timed: isPlain ? undefined : move };
}

/** The node at the goal, or else the nearest to it. Moves are simulated only when their turn comes. */
function searchFrom(player: Player, game: Game, keepAlive?: () => void): Node {
  const { stage, moves } = player;
  const { speed, time } = stage.motion.scale;
  const cellOf = createCells(stage);
  const distanceOf = (one: Game): number => distanceToGoal(stage, one) / (speed * time);
  const costOf = (one: Game): number => distanceOf(one) + (COST_OF_TICK * one.tick) / time;
  let nearest: Node = { game, games: [game], keys: 0, parent: undefined, timed: undefined };
  const queue = new TinyQueue<Option>([{ priority: costOf(game), node: nearest, index: 0 }], byPriority);
  // The risky nodes in the queue that were nearer to the goal than any node visited before.
  const advances = new TinyQueue<Option>([], byPriority);
  const seen = new Set<number>();
  const offer = (node: Node, index: number): void => {
    if (index < moves.length) queue.push({ priority: costOf(node.game) + moves[index].cost, node, index });
  };

  for (let tried = 0; tried < MOST_TRIES && queue.length > 0; ) {
    const { priority, node, index } =
      (tried >= TRIES_BEFORE_RISK && advances.pop()) || (queue.pop() as Option);
    if (index === UNVISITED) {
      if (node.game.status === "won") return node;
      if (seen.has(cellOf(node.game))) continue;
      seen.add(cellOf(node.game));
      if (distanceOf(node.game) < distanceOf(nearest.game)) [nearest, tried] = [node, 0];
      offer(node, 0);
      continue;
    }
    keepAlive?.();
    tried++;
    offer(node, index + 1);
    const next = follow(stage, node, moves[index]);
    const { status } = next.game;
    if (status === "lost" || (status === "playing" && seen.has(cellOf(next.game)))) continue;
    const deadly = next.timed ? countDeadlySlips(player, node, next.timed) : 0;
    const option = { priority: priority + COST_OF_DEADLY_SLIP * deadly, node: next, index: UNVISITED };
    queue.push(option);
    if (deadly > 0 && distanceOf(next.game) < distanceOf(nearest.game)) advances.push(option);
  }
  return nearest;
}

function stepsTo(last: Node): Step[] {
  const steps: Step[] = [];
  for (let node = last; node.parent; node = node.parent)
    if (node.timed) steps.push({ start: node.parent, move: node.timed });
  return steps.reverse();
}

/** Plans the whole level, starting at the given tick. The hero is moved past each place where it is stuck. */
export function planRoute(player: Player, tick: number, keepAlive?: () => void): Route {
  const { stage } = player;
  const stretches: Step[][] = [];
  const blocks: Point[] = [];
  for (let game: Game | undefined = copyGame({ ...startGame(stage), tick }); game; ) {
    const last = searchFrom(player, game, keepAlive);
    stretches.push(stepsTo(last));
    if (last.game.status === "won") break;
    blocks.push(placeOfBlock(stage, last.game));
    game = carryPast(stage, last.game);
  }
  return { steps: stretches.flat(), blocks };
}
