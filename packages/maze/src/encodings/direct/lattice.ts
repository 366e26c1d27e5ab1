import type { Size, Values } from "@evolevel/contract";
import { OPEN } from "../../tiles.js";

const DIRECTIONS = 4;

/**
 * Rooms on the even cells, with a door between each two neighbours. On an even side the last room moves out
 * to the edge, so that the exit is a room, and its doors are two cells long. With an outer wall, the lattice lies inside it.
 */
export class Lattice {
  readonly columns: number;
  readonly rows: number;
  readonly rooms: number;
  readonly #cells: Int32Array;
  readonly #width: number;

  constructor(shape: Size & { readonly encoding?: Values }) {
    const frame = Number(shape.encoding?.outerWall === true);
    const [width, height] = [shape.width - 2 * frame, shape.height - 2 * frame];
    this.columns = (width + 1) >> 1;
    this.rows = (height + 1) >> 1;
    this.rooms = this.columns * this.rows;
    this.#width = shape.width;
    this.#cells = new Int32Array(this.rooms).map((_, room) => {
      const [column, row] = [room % this.columns, Math.floor(room / this.columns)];
      return (
        (frame + (row === this.rows - 1 ? height - 1 : 2 * row)) * shape.width +
        frame +
        (column === this.columns - 1 ? width - 1 : 2 * column)
      );
    });
  }

  /** The room in one of four directions, or -1 at the edge. Directions wrap round. */
  neighbour(room: number, direction: number): number {
    const column = room % this.columns;
    switch (direction % DIRECTIONS) {
      case 0:
        return column > 0 ? room - 1 : -1;
      case 1:
        return column < this.columns - 1 ? room + 1 : -1;
      case 2:
        return room >= this.columns ? room - this.columns : -1;
      default:
        return room + this.columns < this.rooms ? room + this.columns : -1;
    }
  }

  cellOf(room: number): number {
    return this.#cells[room];
  }

  /** The first cell of the door between two neighbours. */
  doorCell(room: number, other: number): number {
    return this.#cells[Math.min(room, other)] + this.#stepBetween(room, other);
  }

  hasDoor(tiles: Uint8Array, room: number, other: number): boolean {
    return tiles[this.doorCell(room, other)] === OPEN;
  }

  /** Sets the cells between two neighbours, and opens the rooms themselves. */
  setDoor(tiles: Uint8Array, room: number, other: number, tile: number): void {
    const step = this.#stepBetween(room, other);
    const first = this.#cells[Math.min(room, other)];
    const last = this.#cells[Math.max(room, other)];
    for (let cell = first + step; cell < last; cell += step) tiles[cell] = tile;
    tiles[first] = OPEN;
    tiles[last] = OPEN;
  }

  #stepBetween(room: number, other: number): number {
    return Math.abs(room - other) === 1 ? 1 : this.#width;
  }
}
