import type { Kept, Shape } from "@evolevel/contract";
import { kindOf, LEVEL_KINDS, type LevelKind } from "../level-kind.js";

/** Treetops are all leaps, so they are left out if the user asks for fewer gaps or less difficulty than this. */
const FEWEST_GAPS = 0.5;
const LEAST_DIFFICULTY = 0.15;

/** The kind of level that the wholly kept columns make, or the whole level's kind if no column is wholly kept. */
function keptKindOf({ level, isKept }: Kept): LevelKind {
  const { width, height } = level;
  const isWhole = new Uint8Array(width).fill(1);
  for (const [at, bit] of isKept.entries()) isWhole[at % width] &= bit;
  const tiles = level.tiles.filter((_, at) => isWhole[at % width]);
  return kindOf(tiles.length > 0 ? { width: tiles.length / height, height, tiles } : level);
}

/** The kinds that a run mixes: those of the user's own levels if it has any, and else all that suit its fitness. */
export function mixedKinds({ kept, examples, fitness }: Shape): readonly LevelKind[] {
  if (kept) return [keptKindOf(kept)];
  if (examples) return [...new Set(examples.map(kindOf))];
  const isTooGentle = Number(fitness?.gaps) < FEWEST_GAPS || Number(fitness?.difficulty) < LEAST_DIFFICULTY;
  return LEVEL_KINDS.filter((kind) => !(isTooGentle && kind === "treetops"));
}
