// Which rooms a dungeon has, how they connect, and where its doors and keys are.
//
// The rooms form a tree. Locks are added from the last to the first: a door goes on the path to the goal, its key goes
// in a room before that door, the next door goes on the path to that key, and so on. So every door guards something
// that is needed. Each key fits one door, so no order of play can waste a key.
import {
  chosenBy,
  DOOR_PLACE,
  EAST_RANK,
  type Genes,
  GOAL_ROOM,
  KEY_ROOM,
  SOUTH_RANK,
  START_ROOM,
} from "./genes.js";

/** The corridor that leaves a plot to the east or to the south. */
export interface Corridor {
  readonly plot: number;
  readonly other: number;
  readonly isEastward: boolean;
  readonly rank: number;
}

export interface Lock {
  readonly corridor: Corridor;
  /** The room behind the door, and the room with the key. */
  readonly behind: number;
  readonly keyRoom: number;
}

export interface Plan {
  readonly rooms: readonly number[];
  readonly corridors: readonly Corridor[];
  readonly start: number;
  readonly goal: number;
  /** In the order in which they are opened. */
  readonly locks: readonly Lock[];
}

/** A corridor outside the tree is dug as a loop if its rank is below this, and if it leads around no door. */
const LOOP_RANK = 170;

function corridorsOf(genes: Genes, genome: Uint8Array): Corridor[] {
  const all: Corridor[] = [];
  for (let plot = 0; plot < genes.plots; plot++) {
    const [east, south] = [plot + 1, plot + genes.columns];
    if (east % genes.columns > 0)
      all.push({ plot, other: east, isEastward: true, rank: genes.ofPlot(genome, plot, EAST_RANK) });
    if (south < genes.plots)
      all.push({ plot, other: south, isEastward: false, rank: genes.ofPlot(genome, plot, SOUTH_RANK) });
  }
  return all.sort((one, other) => one.rank - other.rank);
}

/** Prim's algorithm. Returns the rooms with each after its parent, and for each room the corridor from its parent. */
function growTree(
  all: readonly Corridor[],
  start: number,
  plots: number,
): { order: number[]; entrances: Corridor[] } {
  const order = [start];
  const entrances: Corridor[] = [];
  const isJoined = (room: number): boolean => room === start || room in entrances;
  while (order.length < plots) {
    const next = all.find(({ plot, other }) => isJoined(plot) !== isJoined(other)) as Corridor;
    const room = isJoined(next.plot) ? next.other : next.plot;
    entrances[room] = next;
    order.push(room);
  }
  return { order, entrances };
}

export function planOf(genes: Genes, genome: Uint8Array, doors: number): Plan {
  const all = corridorsOf(genes, genome);
  const start = (genome[START_ROOM] * genes.plots) >> 8;
  const { order, entrances } = growTree(all, start, genes.plots);
  const parentOf = (room: number): number => entrances[room].plot + entrances[room].other - room;
  const pathTo = (room: number): number[] => (room === start ? [] : [...pathTo(parentOf(room)), room]);
  const deadEndsOf = (rooms: readonly number[]): number[] => {
    const parents = new Set(rooms.slice(1).map(parentOf));
    return rooms.filter((room) => !parents.has(room));
  };
  /** The rooms that are left if the entrance of one is locked. */
  const before = (rooms: readonly number[], behind: number): number[] => {
    const lost = new Set([behind]);
    for (const room of rooms.slice(1)) if (lost.has(parentOf(room))) lost.add(room);
    return rooms.filter((room) => !lost.has(room));
  };

  const goal = chosenBy(genome[GOAL_ROOM], deadEndsOf(order));
  const locks: Lock[] = [];
  // A room's zone is the number of doors that must be open before it can be reached.
  const zones = order.map(() => doors);
  for (let lock = doors - 1, open = order, wanted = goal; lock >= 0; lock--) {
    // Each earlier lock needs a room for its key, besides this key's and the start's. Locking a dead end always leaves enough.
    const places = pathTo(wanted).filter((room) => before(open, room).length >= lock + 2);
    const behind = chosenBy(genes.ofLock(genome, lock, DOOR_PLACE), places);
    open = before(open, behind);
    for (const room of open) zones[room] = lock;
    const deadEnds = deadEndsOf(open);
    const away = deadEnds.filter((room) => room !== parentOf(behind));
    wanted = chosenBy(genes.ofLock(genome, lock, KEY_ROOM), away.length > 0 ? away : deadEnds);
    locks.unshift({ corridor: entrances[behind], behind, keyRoom: wanted });
  }

  // A dead end with nothing in it would only waste the player's time, so it is left out.
  const used = new Set([start, ...[goal, ...locks.map(({ keyRoom }) => keyRoom)].flatMap(pathTo)]);
  const tree = [...used].slice(1).map((room) => entrances[room]);
  const loops = all.filter(
    (one) =>
      one.rank < LOOP_RANK &&
      !tree.includes(one) &&
      used.has(one.plot) &&
      used.has(one.other) &&
      zones[one.plot] === zones[one.other],
  );
  return { rooms: [...used], corridors: [...tree, ...loops], start, goal, locks };
}
