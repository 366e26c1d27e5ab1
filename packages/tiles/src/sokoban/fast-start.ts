import bytes from "../../build/pulls.wasm";
import { ROW } from "../solver/backward.js";
import type { FindStart, StartSettings } from "./hardest-start.js";

/** What assembly/pulls/index.ts exports. */
interface Kernel {
  readonly memory: WebAssembly.Memory;
  allocate(mostStates: number): void;
  search(floor: bigint, targets: bigint, pushWeight: number, changeWeight: number): number;
}

/** The kernel's board is the inside of the outer wall, which starts at this row and column of the search's cells. */
const INSIDE = 2;
const SIDE = 8;
export const LONGEST_FAST_SIDE = SIDE + 2;
/** The places of a state's fields in the kernel's memory. */
const [BOXES, REGION, DEPTH, CHANGES] = [0, 8, 24, 26];

const bitOf = (cell: number): number => SIDE * (Math.floor(cell / ROW) - INSIDE) + (cell % ROW) - INSIDE;

let compiled: WebAssembly.Module | undefined;

/** Does what `createFindStart` does, for a small level with a whole outer wall. */
export function createFastFindStart({ states, weights }: StartSettings): FindStart {
  compiled ??= new WebAssembly.Module(bytes);
  const kernel = new WebAssembly.Instance(compiled).exports as unknown as Kernel;
  kernel.allocate(states);
  const memory = new DataView(kernel.memory.buffer);
  const cells = Array.from(
    { length: SIDE * SIDE },
    (_, bit) => ROW * (INSIDE + Math.floor(bit / SIDE)) + INSIDE + (bit % SIDE),
  );
  const has = (set: number, cell: number): boolean =>
    ((memory.getUint8(set + (bitOf(cell) >> 3)) >> (bitOf(cell) & 7)) & 1) === 1;
  return (floor, targets) => {
    const board = floor.subarray(INSIDE).reduceRight((bits, row) => (bits << 8n) | BigInt(row >> INSIDE), 0n);
    const goals = targets.reduce((bits, cell) => bits | (1n << BigInt(bitOf(cell))), 0n);
    const state = kernel.search(board, goals, weights.pushes, weights.boxChanges);
    if (state === 0) return undefined;
    return {
      pushes: memory.getUint16(state + DEPTH, true),
      boxChanges: memory.getUint16(state + CHANGES, true),
      boxes: cells.filter((cell) => has(state + BOXES, cell)),
      isInRegion: (cell) => has(state + REGION, cell),
    };
  };
}
