// Mazes of posts and dashes, whose walls are thin lines. They are redrawn with a character for each post, wall and room.
import type { Sheet } from "@evolevel/formats";

const FENCE = /^[+o.](?=.*-)[-+o. A-Z]*[+o.]$/;
const LONGEST_FENCE = 20_000;

const gcd = (one: number, other: number): number => (other === 0 ? one : gcd(other, one % other));

/** The largest spacing of columns on which all posts and bars lie. */
function pitchOf(rows: readonly string[], post: string): number {
  let pitch = 0;
  for (const row of rows)
    for (let x = 0; x < row.length && pitch !== 1; x++)
      if (row[x] === "|" || (row[x] === post && row.includes("-"))) pitch = gcd(pitch, x);
  return pitch;
}

/** What lies between two posts or bars: a wall, a letter or nothing. */
function cellOf(span: string): string {
  return span.includes("-") ? "#" : (span.trim()[0] ?? " ");
}

function redraw(row: string, pitch: number, post: string, isFence: boolean): string {
  let cells = "";
  for (let x = 0; x < row.length; x += pitch) {
    cells += "|-".includes(row[x]) || (isFence && row[x] === post) ? "#" : row[x];
    if (x + 1 < row.length) cells += cellOf(row.slice(x + 1, x + pitch));
  }
  return cells;
}

/** The sheet with `#` for its walls, or undefined if it is not a maze of posts. Line numbers do not change. */
export function withoutPosts(sheet: Sheet): Sheet | undefined {
  const { lines } = sheet;
  const isFence = (line: string): boolean => line.length < LONGEST_FENCE && FENCE.test(line.trim());
  const [first, last] = [lines.findIndex(isFence), lines.findLastIndex(isFence)];
  if (first === last || !lines[first + 1].includes("|")) return undefined;
  const left = lines[first].search(/\S/);
  const post = lines[first][left];
  const width = lines[first].trim().length;
  if (width * (last - first) > 2 ** 24) return undefined;
  const rows = lines.slice(first, last + 1).map((line) => line.slice(left).trimEnd().padEnd(width));
  const isInside = (line: string): boolean => line.slice(0, left).trim() === "";
  if (!lines.slice(first, last + 1).every(isInside)) return undefined;
  const pitch = pitchOf(rows, post);
  const isLattice = pitch > 1 && rows.every((row, y) => y % 2 === 0 || !row.includes("-"));
  const drawn = rows.map((row, y) =>
    isLattice ? redraw(row, pitch, post, y % 2 === 0) : row.replace(/[-|+]/g, "#"),
  );
  return { ...sheet, lines: [...lines.slice(0, first), ...drawn, ...lines.slice(last + 1)] };
}
