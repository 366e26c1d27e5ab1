import type { EliteMap } from "@evolevel/core";

/** A row for each filled cell: the lower edge of the cell along each axis, and its best fitness. */
export function mapCsv({ x, y, fitness }: EliteMap): string {
  const edge = ({ min, max, cells }: EliteMap["x"], step: number): number =>
    min + (step * (max - min)) / cells;
  const rows = fitness.flatMap((best, cell) =>
    best === null ? [] : `${edge(x, cell % x.cells)},${edge(y, Math.floor(cell / x.cells))},${best}\n`,
  );
  return `x,y,fitness\n${rows.join("")}`;
}
