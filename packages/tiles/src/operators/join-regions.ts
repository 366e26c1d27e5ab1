import { createJoinRegions } from "@evolevel/toolkit/grid";
import type { Board } from "./board.js";
import type { Edit } from "./edit.js";

/** Digs tunnels from a random open cell until all open tiles are one region, as far as fixed tiles allow. */
export function createJoin(board: Board): Edit {
  const area = board.width * board.height;
  const isSolid = Uint8Array.from(board.legend.kinds, (kind) => Number(kind.isSolid));
  const isFixed = new Uint8Array(area).map((_, at) => Number(!board.isFree(at)));
  const join = createJoinRegions(board, isSolid, isFixed);
  return (random) => {
    let first = random.below(area);
    for (let tries = 1; board.isSolid(first); tries++) {
      if (tries === area) return;
      first = (first + 1) % area;
    }
    join(board.tiles, first);
    // The digging has changed the counts of the tiles, and their symmetry.
    board.open(board.tiles);
  };
}
