import { TILES } from "@evolevel/platformer/physics";

export function levelOf(rows, game?) {
  const tiles = Uint8Array.from(rows.join(""), (one) => TILES.findIndex(({ symbol }) => symbol === one));
  return { width: rows[0].length, height: rows.length, tiles, game };
}

/** Sixteen rows, with `row` on a ledge, and a gap in the floor from the fifth column to the middle or beyond. */
export function levelOfKind(kind, row = "m--E--B--o".padEnd(40, "-")) {
  const { length } = row;
  const sky = "-".repeat(length);
  const roof = `-${({ cave: "B", castle: "X" }[kind] ?? "-").repeat(length - 2)}-`;
  const floor = "XXXX".padEnd(length * (kind === "treetops" ? 0.9 : 0.3), "-").padEnd(length, "X");
  const ledge = "X".repeat(length / 2).padEnd(length, "-");
  return levelOf([roof, roof, ...Array(8).fill(sky), row, ledge, sky, sky, sky, floor]);
}
