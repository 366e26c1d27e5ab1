import type { Kept, Level } from "@evolevel/contract";
import { MOVES } from "@evolevel/contract/helpers";
import { entranceOf, exitOf } from "../marks.js";
import { Flood, UNREACHED } from "../metrics/flood.js";
import { COLOURS, canPass, RED } from "../tiles.js";

/** The colour of each cell on a route from the entrance to the exit, by the cell's index. */
export type Route = ReadonlyMap<number, number>;

const UNSEEN = -1;
/** How many earlier steps of a route are checked, so that the route does not return to one of its cells. */
const LOOK_BACK = 2 * COLOURS.length;

/**
 * A breadth-first search over pairs of a cell and a colour, in which a free cell may take any colour. The search drops
 * any route that uses one cell in two colours, so it can miss a valid route.
 */
function searchRoute({ level, isKept }: Kept): Route | undefined {
  const { width, height, tiles } = level;
  const [entrance, exit] = [entranceOf(level), exitOf(level)].map(({ x, y }) => y * width + x);
  const cameFrom = new Int32Array(tiles.length * COLOURS.length).fill(UNSEEN);
  const stateOf = (cell: number, colour: number): number => cell * COLOURS.length + colour - RED;
  const cellOf = (state: number): number => Math.floor(state / COLOURS.length);
  const colourOf = (state: number): number => RED + (state % COLOURS.length);
  const coloursOf = (cell: number): readonly number[] => (isKept[cell] ? [tiles[cell]] : COLOURS);
  const moves = Object.values(MOVES);

  function cameThrough(state: number, cell: number): boolean {
    for (let back = 0, at = state; back < LOOK_BACK; back++, at = cameFrom[at])
      if (cellOf(at) === cell) return true;
    return false;
  }

  function routeTo(last: number): Route | undefined {
    const route = new Map<number, number>();
    for (let state = last; !route.has(cellOf(state)); state = cameFrom[state]) {
      route.set(cellOf(state), colourOf(state));
      if (cameFrom[state] === state) return route;
    }
    return undefined;
  }

  let frontier = coloursOf(entrance).map((colour) => stateOf(entrance, colour));
  for (const state of frontier) cameFrom[state] = state;
  while (frontier.length > 0) {
    const reached: number[] = [];
    for (const state of frontier) {
      const cell = cellOf(state);
      const route = cell === exit ? routeTo(state) : undefined;
      if (route) return route;
      for (const move of moves) {
        const x = (cell % width) + move.x;
        const y = Math.floor(cell / width) + move.y;
        if (x < 0 || x >= width || y < 0 || y >= height || cameThrough(state, y * width + x)) continue;
        for (const colour of coloursOf(y * width + x)) {
          const next = stateOf(y * width + x, colour);
          if (cameFrom[next] !== UNSEEN || !canPass(colourOf(state), colour)) continue;
          cameFrom[next] = state;
          reached.push(next);
        }
      }
    }
    frontier = reached;
  }
  return undefined;
}

/** The maze's own shortest solution, or no cells if it has none. */
function solutionOf(level: Level): Route {
  const flood = new Flood(level);
  flood.fill(level);
  const route = new Map<number, number>();
  for (
    let cell = flood.cellOf(exitOf(level));
    flood.distance[cell] !== UNREACHED;
    cell = flood.nearer(cell)
  ) {
    const { x, y } = flood.pointOf(cell);
    route.set(y * level.width + x, flood.tiles[cell]);
    if (flood.distance[cell] === 0) break;
  }
  return route;
}

/**
 * Finds colours for some free cells that make a maze of colours solvable, whatever the other free cells hold. A short
 * route is preferred, because the user's own solution would score well, and the run would only copy it.
 */
export function findColourRoute(kept: Kept): Route {
  return searchRoute(kept) ?? solutionOf(kept.level);
}
