// The maps of the Moving AI benchmarks: `type octile`, `height 6`, `width 6`, `map`, and then the rows.
const HEADER = /^(?:type\s+\S+|height\s+\d+|width\s+\d+)$/i;

/** The lines with the header made blank, or undefined if there is no such header. */
export function readMovingAi(lines: readonly string[]): string[] | undefined {
  const head = lines.slice(0, 20).map((line) => line.trim());
  const last = head.indexOf("map");
  const header = head.slice(0, Math.max(0, last)).filter((line) => HEADER.test(line));
  const [width, height] = [/^width/i, /^height/i].map((key) =>
    Number(header.find((line) => key.test(line))?.split(/\s+/)[1]),
  );
  if (Number.isNaN(width + height)) return undefined;
  const rows = lines.map((line, at) => (at > last ? line.trim() : ""));
  const uneven = rows.findIndex((row) => row !== "" && row.length !== width);
  if (uneven >= 0)
    throw new SyntaxError(
      `Line ${uneven + 1} has ${rows[uneven].length} cells, but the header says ${width}.`,
    );
  const count = rows.filter(Boolean).length;
  if (count !== height) throw new SyntaxError(`It has ${count} rows, but its header says ${height}.`);
  return rows;
}
