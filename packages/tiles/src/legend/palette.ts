import type { Entry, Role } from "./parameter.js";

const FLOOR = "#ece5d3";
const DARK = ["#3d4257", "#2f6690", "#6b4a36", "#2f5d46"];
const BRIGHT = ["#2fa84f", "#2b7de9", "#f5b800", "#e0393e", "#a855d6", "#19bfc4", "#f07f24", "#f48fc0"];

const BY_ROLE: Partial<Record<Role, string>> = {
  player: "#3f74f0",
  goal: "#2fa84f",
  box: "#c98a45",
  target: "#e0393e",
  hazard: "#8d93a8",
  collectible: "#19bfc4",
  ice: "#cdeefb",
};
/** A lock that is named after one of these gets its colour. Other locks take those that are left, in this order. */
const BY_LOCK = new Map(
  Object.entries({
    yellow: "#f5b800",
    red: "#e0393e",
    blue: "#2b7de9",
    green: "#2fa84f",
    purple: "#a855d6",
    orange: "#f07f24",
    pink: "#f48fc0",
    white: "#f2f2f2",
  }),
);

/** A key and its doors share a colour. */
function colourOfRole({ role, lock = "" }: Entry, entries: readonly Entry[]): string | undefined {
  if (role !== "key" && role !== "door") return role && BY_ROLE[role];
  const locked = entries.filter((entry) => entry.role === "key" || entry.role === "door");
  const given = locked.find((entry) => (entry.lock ?? "") === lock && entry.colour)?.colour;
  const locks = [...new Set(locked.map((entry) => entry.lock ?? ""))];
  const spare = [...BY_LOCK].filter(([name]) => !locks.includes(name));
  const place = locks.filter((name) => !BY_LOCK.has(name)).indexOf(lock);
  return given ?? BY_LOCK.get(lock) ?? spare[place]?.[1] ?? spareColour(locks.indexOf(lock));
}

/** Odd, so that its multiples run through all colours. Each channel takes a long step. */
const STRIDE = 0x9e5f37;

function spareColour(place: number): string {
  return `#${(((place + 1) * STRIDE) & 0xffffff).toString(16).padStart(6, "0")}`;
}

/** A colour for each tile. A tile with neither a colour nor a role gets the next free colour, which is dark if it is solid. */
export function coloursOf(entries: readonly Entry[]): string[] {
  const given = entries.map((entry) => entry.colour || colourOfRole(entry, entries));
  const taken = new Set(given.map((colour) => colour?.toLowerCase()));
  return entries.map(({ solid }, tile) => {
    const colour = given[tile];
    if (colour) return colour;
    const palette = tile === 0 ? [FLOOR] : solid ? DARK : BRIGHT;
    const chosen = palette.find((one) => !taken.has(one)) ?? spareColour(tile);
    taken.add(chosen);
    return chosen;
  });
}
