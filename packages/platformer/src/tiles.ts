// A tile's byte is its place in the legend. Stored genomes hold these bytes, so they never change.
// The WebAssembly kernel imports this file too, so it holds nothing but constants.
export const EMPTY = 0;
export const SOLID = 1;
export const BRICK = 2;
export const COIN_BLOCK = 3;
export const POWER_BLOCK = 4;
export const COIN = 5;
export const PIPE_TOP = 6;
export const PIPE_SHAFT = 7;
export const ENEMY = 8;
export const START = 9;
export const FLAG_TOP = 10;
export const FLAG_POLE = 11;
