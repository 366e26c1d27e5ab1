// Plays any turn-based game, given its rules and its art.
import type { Control, GameState, Level, Player, Point, Rules, Session, Subject } from "@evolevel/contract";
import { MOVES, parseMoves } from "@evolevel/contract/helpers";
import { between, follow, HERO, mirrored, TILE, type Walk } from "@evolevel/toolkit/drawing";
import type { FullArt } from "../../art/art-of.js";
import { spriteOf } from "../../art/sprites.js";

const MOVE_OF: Partial<Record<Control, Point>> = {
  left: MOVES.L,
  right: MOVES.R,
  up: MOVES.U,
  down: MOVES.D,
};
const MOST_TILES_ACROSS = 43;
const FOOTPRINT = "#8fb4ff";
/** The initial state of a level that has no start. */
const UNPLAYABLE: GameState = { x: -2, y: -2, result: "lost" };

/** Puts the hero on or beside a tile. Only the rules know where it may stand, so this tries a step from each side. */
function startingAt(rules: Rules, level: Level, start: GameState, tile: Point): GameState {
  const isInside = ({ x, y }: Point): boolean => x >= 0 && y >= 0 && x < level.width && y < level.height;
  const near = [0, -1, 1].flatMap((dy) => [0, -1, 1].map((dx) => ({ x: tile.x + dx, y: tile.y + dy })));
  for (const { x, y } of near) {
    for (const move of Object.values(MOVES)) {
      const beside = { ...start, x: x - move.x, y: y - move.y };
      const state = isInside(beside) ? rules.step(level, beside, move) : beside;
      if (state.x === x && state.y === y && !state.result) return state;
    }
  }
  return start;
}

function startSession(
  subject: Subject,
  art: FullArt,
  rules: Rules,
  solution?: string,
  from?: Point,
): Session {
  const { level, legend } = subject;
  const own = art.hero && spriteOf(art.hero, art);
  const hero: Walk = own ? { right: [own], left: [mirrored(own)] } : HERO;
  const script = solution === undefined ? undefined : parseMoves(solution.toUpperCase()).values();
  const start = rules.start(level);
  let state = start && from ? startingAt(rules, level, start, from) : (start ?? UNPLAYABLE);
  // The state before the last tick, and the state before each move so far.
  let before = state;
  const earlier: GameState[] = [];

  const heroAt = (part: number): Point => ({
    x: between(before.x * TILE, state.x * TILE, part),
    y: between(before.y * TILE, state.y * TILE, part),
  });

  return {
    ticksPerSecond: solution === undefined ? 9 : 30,

    get position() {
      return { x: state.x, y: state.y };
    },

    get status() {
      return state.result ?? "playing";
    },

    get score() {
      return state === UNPLAYABLE ? "This level has no start" : `${earlier.length} moves`;
    },

    viewFor() {
      const shown = (tiles: number): number => Math.min(MOST_TILES_ACROSS, tiles + 2 * art.margin);
      return { width: shown(level.width), height: shown(level.height) };
    },

    /** The key pressed last is tried first, so holding two keys turns a corner. */
    tick(held) {
      before = state;
      if (held.has("undo")) {
        state = earlier.pop() ?? state;
        return;
      }
      const moves = script ? [script.next().value] : [...held].reverse().map((control) => MOVE_OF[control]);
      const next = moves
        .map((move) => (move ? rules.step(level, state, move) : state))
        .find((one) => one !== state);
      if (next) earlier.push(state);
      state = next ?? state;
    },

    camera(view, part) {
      const { x, y } = heroAt(part);
      const margin = art.margin * TILE;
      return {
        x: follow(x, view.width * TILE, -margin, level.width * TILE + margin),
        y: follow(y, view.height * TILE, -margin, level.height * TILE + margin),
      };
    },

    paint(painter, camera, view, part) {
      const tiles = state.changes ? Object.assign(level.tiles.slice(), state.changes) : level.tiles;
      const corner = { x: Math.floor(camera.x / TILE), y: Math.floor(camera.y / TILE) };
      const region = { ...corner, width: view.width + 1, height: view.height + 1 };
      art.paint(painter, { level: { ...level, tiles }, legend }, region);
      // Footprints help in a maze, but clutter a game whose tiles change.
      for (const { x, y } of state.changes ? [] : earlier.slice(1))
        painter.box(x * TILE + 6, y * TILE + 6, 4, 4, FOOTPRINT);
      const { x, y } = heroAt(part);
      painter.sprite(hero[state.x < before.x ? "left" : "right"][0], x, y - 1);
    },
  };
}

export function turnBasedPlayer(art: FullArt, rules: Rules): Player {
  return {
    help: "Arrow keys walk · U undoes a move · R restarts",
    controls: ["left", "right", "up", "down", "undo"],
    pad: ["left", "up", "down", "right", "undo"],
    repeatDelay: 250,
    start: (subject, solution, from) => startSession(subject, art, rules, solution, from),
  };
}
