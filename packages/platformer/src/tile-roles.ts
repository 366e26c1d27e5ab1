import { PIPE_SHAFT, PIPE_TOP, POWER_BLOCK, SOLID } from "./tiles.js";

/** Ground, a brick or a question block: what a pipe may stand on. */
export function isBlock(tile: number): boolean {
  return tile >= SOLID && tile <= POWER_BLOCK;
}

export function isPipe(tile: number): boolean {
  return tile === PIPE_TOP || tile === PIPE_SHAFT;
}

/** What an enemy or the hero may stand on. */
export function isFirm(tile: number): boolean {
  return isBlock(tile) || isPipe(tile);
}
