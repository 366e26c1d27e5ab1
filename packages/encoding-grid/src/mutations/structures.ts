// Mutations that work on whole structures, where the others work on single tiles.
import type { Level, Mutation, Weights } from "@evolevel/contract";
import { fillBox, repair, Tile } from "@evolevel/platformer/search";
import { createStamper, PIECES_PARAMETER } from "../stamper.js";

function isBare({ width, height, tiles }: Level, x: number): boolean {
  const foot = (height - 1) * width + x;
  for (let at = x; at < foot; at += width) if (tiles[at] !== Tile.EMPTY) return false;
  return tiles[foot] === Tile.SOLID;
}

/** How many columns in a row are not bare, starting at x and moving by `step`. */
function reachOfStructure(level: Level, x: number, step: number): number {
  let reach = 0;
  for (let at = x; at > 0 && at < level.width - 1 && !isBare(level, at); at += step) reach++;
  return reach;
}

export const stamp: Mutation<{ pieces: Weights }> = {
  description: "draws a piece, such as a pit, steps or a row of blocks, at a random column",
  parameters: { pieces: PIECES_PARAMETER },
  create({ pieces }, { width, height, game }) {
    const draw = createStamper(pieces);
    return (genome, random) => {
      const level = { width, height, game, tiles: genome };
      draw(level, random.between(1, width - 2), random);
      repair(level);
    };
  },
};

/** On a level with no bare column, this clears everything. */
export const erase: Mutation = {
  description: "clears a structure, from the bare ground on its left to that on its right",
  create:
    (_settings, { width, height }) =>
    (genome, random) => {
      const level = { width, height, tiles: genome };
      const x = random.between(1, width - 2);
      const left = x - reachOfStructure(level, x - 1, -1);
      const columns = reachOfStructure(level, left, 1);
      fillBox(level, left, 0, columns, height - 1, Tile.EMPTY);
      fillBox(level, left, height - 1, columns, 1, Tile.SOLID);
    },
};

/** What lies between the two columns slides by one, so structures move apart or together. */
export const slide: Mutation<{ farthest: number }> = {
  description: "drops one column and doubles another nearby",
  parameters: { farthest: { description: "in columns", default: 20, min: 1, max: 10_000, integer: true } },
  create:
    ({ farthest }, { width, height }) =>
    (genome, random) => {
      const left = random.between(1, width - 3);
      const right = Math.min(width - 2, left + random.between(1, farthest));
      const goesLeft = random.chance(0.5);
      for (let row = 0; row < genome.length; row += width) {
        if (goesLeft) genome.copyWithin(row + left, row + left + 1, row + right + 1);
        else genome.copyWithin(row + left + 1, row + left, row + right);
      }
      repair({ width, height, tiles: genome });
    },
};
