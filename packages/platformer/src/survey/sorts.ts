// The sorts of tile that the kernel tells apart. It imports this file too, so it holds nothing but constants.
export const OTHER = 0;
export const SOLID = 1;
export const BRICK = 2;
export const COIN_BLOCK = 3;
export const POWER_BLOCK = 4;
export const COIN = 5;
export const PIPE_TOP = 6;
export const PLANT = 7;
export const PIPE_SHAFT = 8;
export const ENEMY = 9;
export const PLATFORM = 10;
export const SCENERY = 11;
export const MUZZLE = 12;
export const CANNON_BASE = 13;
export const SPIKES = 14;
export const SECRET = 15;
export const ALL = 16;
