/** Stands for a pair that cannot be matched. Sums of these still fit in 32 bits. */
export const UNMATCHABLE = 2 ** 20;

/**
 * Returns a function that gives the least total cost of matching each row with a column of its own, by the Hungarian
 * method. It adds the rows one at a time, each along a shortest augmenting path. Rows and columns count from 1.
 * @param costs The cost of a pair is at `offsets[row] * columns + column - 1`.
 */
export function createMatching(
  rows: number,
  columns: number,
  costs: Int32Array,
): (offsets: Int32Array) => number {
  const rowPotential = new Int32Array(rows + 1);
  const [columnPotential, rowOf, cameFrom, slack, isVisited] = Array.from(
    { length: 5 },
    () => new Int32Array(columns + 1),
  );

  function addRow(row: number, offsets: Int32Array): void {
    let column = 0;
    rowOf[0] = row;
    rowPotential[row] = 0;
    for (let other = 0; other <= columns; other++) {
      slack[other] = 2 ** 30;
      isVisited[other] = 0;
    }
    do {
      isVisited[column] = 1;
      const from = rowOf[column];
      const first = offsets[from] * columns - 1;
      let least = 2 ** 30;
      let next = 0;
      for (let other = 1; other <= columns; other++) {
        if (isVisited[other]) continue;
        const reduced = costs[first + other] - rowPotential[from] - columnPotential[other];
        if (reduced < slack[other]) {
          slack[other] = reduced;
          cameFrom[other] = column;
        }
        if (slack[other] < least) {
          least = slack[other];
          next = other;
        }
      }
      for (let other = 0; other <= columns; other++) {
        if (isVisited[other]) {
          rowPotential[rowOf[other]] += least;
          columnPotential[other] -= least;
        } else slack[other] -= least;
      }
      column = next;
    } while (rowOf[column] !== 0);
    for (; column !== 0; column = cameFrom[column]) rowOf[column] = rowOf[cameFrom[column]];
  }

  return (offsets) => {
    for (let column = 0; column <= columns; column++) columnPotential[column] = rowOf[column] = 0;
    for (let row = 1; row <= rows; row++) addRow(row, offsets);
    return -columnPotential[0];
  };
}
