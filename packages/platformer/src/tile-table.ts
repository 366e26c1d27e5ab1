// What each tile is and does. The physics, the metrics, the repair and the formats all read this table.
import type { TileKind } from "@evolevel/contract";

export interface EnemyTraits {
  readonly hops?: true;
  /** It turns at an edge, where others fall. */
  readonly keepsToLedges?: true;
  /** Landing on it kills the hero. */
  readonly isSpiky?: true;
}

export interface TileRow extends TileKind {
  /** Its symbols in the Mario AI Framework's format. The first is the one written. */
  readonly marioAi: string;
  /** Which bodies it stops: all, those that fall onto it, or a hero who jumps into it, which makes it solid. */
  readonly stops?: "all" | "falling" | "rising";
  /** A pipe is one tile wide in a level, and two when played. A part is a tile of a broken or narrow one. */
  readonly pipe?: "top" | "shaft" | "part";
  readonly cannon?: "muzzle" | "base";
  /** What the hero gets by touching the tile or, if the tile is a block, by hitting it from below. */
  readonly gives?: "coin" | "power" | "life";
  readonly enemy?: EnemyTraits;
  readonly hasPlant?: true;
  readonly hurts?: true;
}

type Behaviour = Omit<TileRow, keyof TileKind | "marioAi">;
type Entry = readonly [
  name: string,
  symbol: string,
  marioAi: string,
  colour: string,
  standIn: string,
  Behaviour,
];

const stops = "all";

/** In the order of tiles.ts. Each tile past the course's twelve names the one of those that is most like it. */
const ENTRIES: readonly Entry[] = [
  ["empty", "-", "-", "#9fd8f5", "", {}],
  ["solid", "X", "X", "#7a5238", "", { stops }],
  ["brick", "B", "S", "#c8643c", "", { stops }],
  ["coinBlock", "?", "Q!", "#f0a81e", "", { stops, gives: "coin" }],
  ["powerBlock", "M", "?@", "#a45ae0", "", { stops, gives: "power" }],
  ["coin", "o", "o", "#fff066", "", { gives: "coin" }],
  ["pipeTop", "T", "<", "#3cc05a", "", { stops, pipe: "top" }],
  ["pipeShaft", "|", "[", "#28964a", "", { stops, pipe: "shaft" }],
  ["enemy", "E", "Eg", "#e0283c", "", { enemy: {} }],
  ["start", "m", "M", "#2850dc", "", {}],
  ["flagTop", "v", "F", "#ff5a96", "", {}],
  ["flagPole", "f", "F", "#ffffff", "", {}],
  ["pipeTopRight", ">", ">", "#3cc05a", "solid", { stops, pipe: "part" }],
  ["pipeShaftRight", "]", "]", "#28964a", "solid", { stops, pipe: "part" }],
  ["pipeTopLeft", "<", "<", "#3cc05a", "solid", { stops, pipe: "part" }],
  ["pipeShaftLeft", "[", "[", "#28964a", "solid", { stops, pipe: "part" }],
  ["narrowPipeTop", "t", "t", "#3cc05a", "solid", { stops, pipe: "part" }],
  ["narrowPipeShaft", "i", "t", "#28964a", "solid", { stops, pipe: "part" }],
  ["platform", "=", "%", "#62bb4b", "solid", { stops: "falling" }],
  ["scenery", ":", "|", "#b7c9b0", "empty", {}],
  ["hardBlock", "#", "#", "#8e97ab", "solid", { stops }],
  ["usedBlock", "D", "D", "#86694a", "solid", { stops }],
  ["coinBrick", "C", "C", "#d9843c", "brick", { stops, gives: "coin" }],
  ["powerBrick", "U", "U", "#b85c8c", "brick", { stops, gives: "power" }],
  ["lifeBrick", "L", "L", "#a08c3c", "brick", { stops, gives: "life" }],
  ["hiddenCoin", "2", "2", "#d5e6b4", "empty", { stops: "rising", gives: "coin" }],
  ["hiddenLife", "1", "1", "#b4e6c8", "empty", { stops: "rising", gives: "life" }],
  ["cannon", "N", "B*", "#2b2f3d", "solid", { stops, cannon: "muzzle" }],
  ["cannonBase", "n", "b", "#4a5064", "solid", { stops, cannon: "base" }],
  ["plantPipe", "P", "T", "#b4c83c", "pipeTop", { stops, pipe: "top", hasPlant: true }],
  ["spikes", "^", "", "#5c6478", "empty", { hurts: true }],
  ["hopper", "G", "G", "#f06478", "enemy", { enemy: { hops: true } }],
  ["snail", "k", "k", "#1e8c6e", "enemy", { enemy: {} }],
  ["hoppingSnail", "K", "K", "#46b496", "enemy", { enemy: { hops: true } }],
  ["guard", "r", "r", "#e6781e", "enemy", { enemy: { keepsToLedges: true } }],
  ["hoppingGuard", "R", "R", "#f5a050", "enemy", { enemy: { keepsToLedges: true, hops: true } }],
  ["spiky", "y", "y", "#6e2896", "enemy", { enemy: { isSpiky: true } }],
  ["hoppingSpiky", "Y", "Y", "#9650be", "enemy", { enemy: { isSpiky: true, hops: true } }],
];

export const TILES: readonly TileRow[] = ENTRIES.map(
  ([name, symbol, marioAi, colour, standIn, behaviour]) => ({
    name,
    symbol,
    marioAi,
    colour,
    ...(standIn && { standIn }),
    ...behaviour,
  }),
);

export const LEGEND: readonly TileKind[] = TILES.map(({ name, symbol, colour, standIn }) => ({
  name,
  symbol,
  colour,
  ...(standIn && { standIn }),
  ...(name === "start" && { isUnique: true }),
}));

/** Makes a lookup table with a byte for each tile, for hot loops. */
export function tabulate(byteOf: (row: TileRow, tile: number) => number | boolean | undefined): Uint8Array {
  return Uint8Array.from(TILES, (row, tile) => Number(byteOf(row, tile) ?? 0));
}

/** For each tile, the one of the course's twelve that stands in for it. */
export const COURSE_TILE: Uint8Array = tabulate(({ standIn }, tile) =>
  standIn ? TILES.findIndex(({ name }) => name === standIn) : tile,
);
