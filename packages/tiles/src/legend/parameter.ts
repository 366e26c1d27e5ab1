// The legend as a config gives it.
import type { Parameter } from "@evolevel/contract";

export const NO_LIMIT = -1;

export const ROLES = [
  "player",
  "goal",
  "key",
  "door",
  "box",
  "target",
  "hazard",
  "collectible",
  "ice",
] as const;
export type Role = (typeof ROLES)[number];

export type Entry = {
  readonly name: string;
  readonly symbol: string;
  readonly colour?: string;
  readonly solid?: boolean;
  readonly min?: number;
  readonly max?: number;
  readonly role?: Role;
  readonly lock?: string;
  readonly reusable?: boolean;
  readonly on?: string;
};

export const DUNGEON: readonly Entry[] = [
  { name: "floor", symbol: "." },
  { name: "wall", symbol: "#", solid: true },
  { name: "start", symbol: "@", min: 1, max: 1 },
  { name: "exit", symbol: ">", min: 1, max: 1 },
  { name: "key", symbol: "k", min: 1, max: 1 },
  { name: "enemy", symbol: "e", min: 3, max: 6 },
  { name: "treasure", symbol: "$", min: 2, max: 4 },
];

export const LEGEND: Parameter = {
  description: "the kinds of tile, of which the first is the empty floor",
  default: DUNGEON,
  fields: {
    name: { description: "letters and digits, as in redKey; its metrics are named after it", default: "" },
    symbol: { description: "the character that stands for it in text", default: "" },
    colour: { description: 'as in "#20a0ff"; "" takes one from a palette', default: "" },
    solid: { description: "whether it blocks the way", default: false },
    min: { description: "the fewest that a level has", default: 0, min: 0, integer: true },
    max: {
      description: `the most that a level has; ${NO_LIMIT} for no limit`,
      default: NO_LIMIT,
      min: NO_LIMIT,
      integer: true,
    },
    role: { description: "what it does in the game", default: "", choices: ROLES, isOptional: true },
    lock: {
      description: "any name; a key opens the doors that have the same lock",
      default: "",
      isOptional: true,
    },
    reusable: {
      description: "whether a key opens any number of doors, and not just one",
      default: false,
      isOptional: true,
    },
    on: { description: "the name of the target or ice that lies under it", default: "", isOptional: true },
  },
};
