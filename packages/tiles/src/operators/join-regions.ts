import { NOWHERE, neighbourOf, SIDES } from "../grid/neighbour.js";
import { FLOOR } from "../legend/legend.js";
import type { Board } from "./board.js";
import type { Edit } from "./edit.js";

/**
 * Digs short tunnels until all open tiles are one region, as far as fixed tiles allow.
 *
 * A search spreads from one open cell. Open cells go to the front of its queue and solid ones to the back, so it
 * fills a region before it digs on. Whenever it comes to an open cell, it clears the way by which it came, so
 * each open cell that it has reached is joined to the first.
 */
export function createJoin(board: Board): Edit {
  const area = board.width * board.height;
  const cameFrom = new Int32Array(area);
  const queue = new Int32Array(2 * area);
  return (random) => {
    let first = random.below(area);
    for (let tries = 1; board.isSolid(first); tries++) {
      if (tries === area) return;
      first = (first + 1) % area;
    }
    cameFrom.fill(NOWHERE);
    cameFrom[first] = queue[area] = first;
    for (let front = area, back = area + 1; front < back; ) {
      const at = queue[front++];
      for (let side = 0; side < SIDES; side++) {
        const next = neighbourOf(board, at, side);
        if (next === NOWHERE || cameFrom[next] !== NOWHERE) continue;
        cameFrom[next] = at;
        if (!board.isSolid(next)) {
          queue[--front] = next;
          for (let way = at; board.isSolid(way); way = cameFrom[way]) board.set(way, FLOOR);
        } else if (board.isFree(next)) queue[back++] = next;
      }
    }
  };
}
