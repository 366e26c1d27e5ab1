// The kernel's memory. A cell is the address of its distance from the start: an f64, also read as an
// i64 because non-negative doubles order like their bits. Walls are negative, so nothing improves them.

export const CELL: i32 = 8;
export const WALL: i64 = -1;
export const UNREACHED: i64 = 0x7ff0000000000000;

/** Walls around the level, as far as any move reaches, so that no move needs a bounds check. */
const MARGIN_SIDE: i32 = 8;
const MARGIN_ABOVE: i32 = 4;
const MARGIN_BELOW: i32 = 4;

/** More than the twelve steps of the longest jump, and a power of two. */
export const BUCKETS: i32 = 16;

export let width: i32 = 0;
export let height: i32 = 0;
/** Bytes from a cell to the one below it. */
export let row: i32 = 0;
export let tiles: i32 = 0;
export let origin: i32 = 0;
/** Bytes in a list with room for every cell. */
export let listBytes: i32 = 0;
/** BUCKETS + 2 such lists. */
export let lists: i32 = 0;
/** Bytes from a cell to the note that routes.ts keeps on it. */
export let noteOffset: i32 = 0;

/** Lays the memory out for levels of one size, and returns the address of their tiles. */
export function layBoard(levelWidth: i32, levelHeight: i32): i32 {
  width = levelWidth;
  height = levelHeight;
  // Rows are written sixteen cells at a time, and each shares its margin with the next.
  row = (roundUp(width, 16) + MARGIN_SIDE) * CELL;
  const boardBytes = (MARGIN_ABOVE + height + MARGIN_BELOW + 1) * row;
  listBytes = roundUp((width * height + 1) * 4, 64);

  tiles = roundUp(<i32>__heap_base, 64);
  const board = tiles + roundUp(width * height + 16, 64);
  origin = board + (MARGIN_ABOVE + 1) * row;
  noteOffset = boardBytes;
  lists = board + 2 * boardBytes;
  const missingPages = ((lists + (BUCKETS + 2) * listBytes) >> 16) + 1 - memory.size();
  if (missingPages > 0 && memory.grow(missingPages) < 0) unreachable();

  memory.fill(board, 0xff, boardBytes);
  memory.fill(board + noteOffset, 0, boardBytes);
  return tiles;
}

function roundUp(value: i32, unit: i32): i32 {
  return (value + unit - 1) & -unit;
}

export function cellAt(x: i32, y: i32): i32 {
  return origin + y * row + x * CELL;
}

export function columnOf(cell: i32): i32 {
  return ((cell - origin) % row) / CELL;
}

export function tileAt(x: i32, y: i32): i32 {
  return load<u8>(tiles + y * width + x);
}

/** NaN for a wall and Infinity where the search did not come, so neither equals a real distance. */
export function distanceOf(cell: i32): f64 {
  return load<f64>(cell);
}

export function isWall(cell: i32): bool {
  return load<i64>(cell) < 0;
}

/** Whether the cell is above a solid tile. The margin under the bottom row is not one. */
export function isGround(cell: i32): bool {
  return isWall(cell + row) & (cell < origin + (height - 1) * row);
}
