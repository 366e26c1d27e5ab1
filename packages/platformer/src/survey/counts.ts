// The places of the kernel's counts. It imports this file too, so it holds nothing but constants.
export const GAPS = 0;
export const CHANGES = 1;
export const ENEMIES = 2;
export const PIPES = 3;
export const PRIZES = 4;
export const BRICKS = 5;
export const COINS = 6;
export const LEDGES = 7;
export const STEPS = 8;
export const DETOUR_REWARDS = 9;
export const CLUTTER = 10;
export const LOST_REWARDS = 11;
export const LOST_PLATFORMS = 12;
export const SHORTFALL = 13;
export const ALL = 14;
