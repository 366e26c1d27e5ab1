// The kernel's memory: a level's tiles, and lists with an integer for each column. In a mask, bit y is row y, so
// `<< 1` moves it a row down.

@unmanaged
export class List {
  @inline
  @operator("[]")
  get(index: i32): i32 {
    return load<i32>(changetype<usize>(this) + (index << 2));
  }

  @inline
  @operator("[]=")
  set(index: i32, value: i32): void {
    store<i32>(changetype<usize>(this) + (index << 2), value);
  }

  clear(length: i32): void {
    memory.fill(changetype<usize>(this), 0, length << 2);
  }
}

export let width: i32 = 0;
export let height: i32 = 0;
/** The mask of every row, and of the lowest. */
export let all: i32 = 0;
export let bottom: i32 = 0;

let end: usize = 0;

export function setSize(levelWidth: i32, levelHeight: i32): void {
  width = levelWidth;
  height = levelHeight;
  all = (1 << height) - 1;
  bottom = 1 << (height - 1);
  end = (__heap_base + 63) & ~63;
}

export function newList(length: i32): List {
  const list = end;
  end += ((length << 2) + 63) & ~63;
  const missingPages = <i32>(end >> 16) + 1 - memory.size();
  if (missingPages > 0 && memory.grow(missingPages) < 0) unreachable();
  return changetype<List>(list);
}

/** Until the lists are laid out. */
export const NO_LIST: List = changetype<List>(0);
