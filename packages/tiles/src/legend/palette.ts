import type { Entry } from "./parameter.js";

const FLOOR = "#ece5d3";
const DARK = ["#3d4257", "#2f6690", "#6b4a36", "#2f5d46"];
const BRIGHT = ["#2fa84f", "#2b7de9", "#f5b800", "#e0393e", "#a855d6", "#19bfc4", "#f07f24", "#f48fc0"];

/** Odd, so that its multiples run through all colours. Each channel takes a long step. */
const STRIDE = 0x9e5f37;

/** A colour for each tile. One that names none gets the next that is free: a dark one if it is solid. */
export function coloursOf(entries: readonly Entry[]): string[] {
  const taken = new Set(entries.map(({ colour }) => colour?.toLowerCase()));
  return entries.map(({ colour, solid }, tile) => {
    if (colour) return colour;
    const palette = tile === 0 ? [FLOOR] : solid ? DARK : BRIGHT;
    const spare = `#${(((tile + 1) * STRIDE) & 0xffffff).toString(16).padStart(6, "0")}`;
    const chosen = palette.find((one) => !taken.has(one)) ?? spare;
    taken.add(chosen);
    return chosen;
  });
}
