import type { Change, Random, Shape } from "@evolevel/contract";
import { Board } from "./board.js";

export type Edit = (random: Random) => void;

/** Makes an operator of an edit to a board. Whatever the edit does, the fixed tiles and the counts are kept. */
export function editing(shape: Shape, createEdit: (board: Board) => Edit): Change {
  const board = new Board(shape);
  const edit = createEdit(board);
  return (genome, random) => {
    board.open(genome);
    if (board.free.length > 0) edit(random);
    board.close(random);
  };
}
