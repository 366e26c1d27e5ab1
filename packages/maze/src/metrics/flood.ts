import type { Level, Size } from "@evolevel/contract";
import { Flood as GridFlood, movesWhere } from "@evolevel/toolkit/grid";
import { checkpointsOf, entranceOf } from "../marks.js";
import { canPass, LEGEND, WALL } from "../tiles.js";

export { UNREACHED } from "@evolevel/toolkit/grid";

const MOVES = movesWhere(LEGEND.length, canPass);

/** A flood from a maze's entrance. A cell's `members` have a bit for each checkpoint on a shortest path to it. */
export class Flood extends GridFlood {
  constructor(size: Size) {
    super(size, WALL);
  }

  /** A neighbour that is one move nearer to the entrance. The cell must be reached, and not the entrance. */
  nearer(cell: number): number {
    for (let side = 0; ; side++) {
      const other = cell + this.steps[side];
      if (this.distance[other] === this.distance[cell] - 1 && canPass(this.tiles[other], this.tiles[cell]))
        return other;
    }
  }

  fill(level: Level): void {
    this.load(level.tiles);
    const checkpoints = checkpointsOf(level);
    for (let i = 0; i < checkpoints.length; i++) this.members[this.cellOf(checkpoints[i])] |= 1 << i;
    const entrance = this.cellOf(entranceOf(level));
    if (this.tiles[entrance] !== WALL) this.addSource(entrance);
    this.spread(MOVES);
  }
}
