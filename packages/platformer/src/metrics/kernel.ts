import type { Size } from "@evolevel/contract";
import bytes from "../../build/classic.wasm";

/** What assembly/classic/index.ts exports. */
interface KernelExports {
  readonly memory: WebAssembly.Memory;
  resize(width: number, height: number): number;
  hasOtherTiles(): number;
  countOpen(): number;
  countDecoration(): number;
  leniency(): number;
  linearity(): number;
  search(): number;
  countVisited(): number;
  shortfall(): number;
  countJumps(): void;
  jumps(): number;
  meaningfulJumps(): number;
  jumpVariance(): number;
  meaningfulJumpVariance(): number;
}

let compiled: WebAssembly.Module | undefined;

/** A kernel with its own memory, for levels of one size. It reads a level from `tiles`. */
export function createKernel({ width, height }: Size): { exports: KernelExports; tiles: Uint8Array } {
  compiled ??= new WebAssembly.Module(bytes);
  const exports = new WebAssembly.Instance(compiled).exports as unknown as KernelExports;
  const address = exports.resize(width, height);
  return { exports, tiles: new Uint8Array(exports.memory.buffer, address, width * height) };
}
