import type { Size } from "@evolevel/contract";
import { imagesOf } from "@evolevel/toolkit/grid";
import { OPEN, WALL } from "../../tiles.js";
import type { Lattice } from "./lattice.js";

/** Two neighbouring rooms. */
type Door = readonly [room: number, other: number];

/** Builds a maze from groups of doors. The doors of a group are each other's images, so they open together. */
export class Doors {
  /** Each group once, in a fixed but scrambled order. */
  readonly groups: (readonly Door[])[] = [];
  readonly #lattice: Lattice;
  /** By a door's first cell. */
  readonly #groupAt: (readonly Door[])[] = [];
  /** Union-find over the rooms. */
  readonly #parents: Int32Array;

  constructor(lattice: Lattice, size: Size, symmetry: string) {
    const images = imagesOf({ width: lattice.columns, height: lattice.rows }, symmetry);
    this.#lattice = lattice;
    this.#parents = new Int32Array(lattice.rooms);
    this.#groupAt.length = size.width * size.height;
    for (let room = 0; room < lattice.rooms; room++) {
      for (const other of [lattice.neighbour(room, 1), lattice.neighbour(room, 3)]) {
        if (other < 0 || this.groupOf(room, other)) continue;
        const group: Door[] = [[room, other], ...images.map((image): Door => [image[room], image[other]])];
        for (const door of group) this.#groupAt[lattice.doorCell(...door)] = group;
        this.groups.push(group);
      }
    }
    // Doors that are opened in the order of the rows would line up as long corridors.
    const rankOf = ([[room, other]]: readonly Door[]): number =>
      Math.imul(lattice.doorCell(room, other) ** 2, 0x9e3779b1);
    this.groups.sort((one, other) => rankOf(one) - rankOf(other));
  }

  groupOf(room: number, other: number): readonly Door[] {
    return this.#groupAt[this.#lattice.doorCell(room, other)];
  }

  /** Starts from solid wall. */
  clear(tiles: Uint8Array): void {
    tiles.fill(WALL);
    for (let room = 0; room < this.#parents.length; room++) this.#parents[room] = room;
  }

  open(tiles: Uint8Array, group: readonly Door[]): void {
    for (const door of group) {
      this.#lattice.setDoor(tiles, door[0], door[1], OPEN);
      this.#parents[this.#rootOf(door[0])] = this.#rootOf(door[1]);
    }
  }

  /** Opens a group unless its rooms are connected already, as Kruskal's algorithm does. */
  openIfApart(tiles: Uint8Array, group: readonly Door[]): void {
    if (this.#rootOf(group[0][0]) !== this.#rootOf(group[0][1])) this.open(tiles, group);
  }

  #rootOf(room: number): number {
    const parents = this.#parents;
    let root = room;
    for (; parents[root] !== root; root = parents[root]) parents[root] = parents[parents[root]];
    return root;
  }
}
