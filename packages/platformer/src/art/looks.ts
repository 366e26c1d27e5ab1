// The sprites, colours and backdrop of each kind of level.
import type { Level, Sprite } from "@evolevel/contract";
import { recoloured } from "@evolevel/toolkit/drawing";
import { type LevelKind, Tile } from "../physics/physics.js";
import { cavern } from "./backdrops/cavern.js";
import { forest } from "./backdrops/forest.js";
import { hall } from "./backdrops/hall.js";
import { hills } from "./backdrops/hills.js";
import type { Backdrop } from "./backdrops/parts.js";
import { BRICK, CLAY } from "./sprites/blocks.js";
import { SPRITE_BY_TILE } from "./sprites/by-tile.js";
import { LAVA, LAVA_COLOUR, MASONRY } from "./sprites/castle.js";
import { ROCKS } from "./sprites/cave.js";
import { EARTH, GRASS, STONE } from "./sprites/ground.js";
import { ENDS, PLATFORMS, SCENERY, WALL } from "./sprites/platforms.js";
import { BOUGHS, CROWNS, LOG, VINES } from "./sprites/treetops.js";
import { endsAt, isCrown, isRock, isSolid } from "./terrain.js";

export interface Look {
  backdropOf(level: Level): Backdrop;
  solidAt(level: Level, at: number): Sprite;
  brickAt(level: Level, at: number): Sprite;
  /** Indexed by the bits of `ENDS`. */
  readonly platforms: readonly Sprite[];
  readonly scenery: readonly Sprite[];
  /** For the tiles that always look the same. */
  readonly sprites: Readonly<Record<number, Sprite>>;
  /** By tile, in place of the legend's colours, for a picture too small for sprites. */
  readonly plain: Readonly<Record<number, string>>;
  readonly hasRoof?: boolean;
  /** The colour of an outline around the hero and hazards, whose own dark outlines vanish on a dark backdrop. */
  readonly rim?: string;
  /** What fills the gaps of the bottom row. */
  readonly pit?: { readonly sprite: Sprite; readonly colour: string };
}

const SLATE = { mortar: "#173f5c", face: "#3a94b8", light: "#7fd0e2", shade: "#2b7499", hollow: "#10263c" };
const SLATE_BRICK = recoloured(BRICK, CLAY, SLATE);

/** Solid is turf in the bottom row and on a ledge, and stone where it is piled up. */
function turfAt({ width, tiles }: Level, at: number): Sprite {
  const isCovered = tiles[at - width] === Tile.SOLID;
  if (at + width >= tiles.length) return isCovered ? EARTH : GRASS;
  return isCovered || tiles[at + width] === Tile.SOLID ? STONE : GRASS;
}

function treeAt(level: Level, at: number): Sprite {
  return isCrown(level, at) ? CROWNS[endsAt(level, at, isSolid) & (ENDS.left | ENDS.right)] : LOG;
}

function rockAt(level: Level, at: number): Sprite {
  return ROCKS[endsAt(level, at, isRock)];
}

function sceneryIn(colours: typeof WALL): readonly Sprite[] {
  return SCENERY.map((sprite) => recoloured(sprite, WALL, colours));
}

const GROUND: Look = {
  backdropOf: hills,
  solidAt: turfAt,
  brickAt: () => BRICK,
  platforms: PLATFORMS,
  scenery: SCENERY,
  sprites: SPRITE_BY_TILE,
  plain: {},
};

export const LOOKS: Readonly<Record<LevelKind, Look>> = {
  ground: GROUND,
  treetops: {
    ...GROUND,
    backdropOf: forest,
    solidAt: treeAt,
    platforms: BOUGHS,
    scenery: VINES,
    plain: { [Tile.EMPTY]: "#dfb5db", [Tile.SOLID]: "#26703c", [Tile.SCENERY]: "#c7a5b9" },
  },
  cave: {
    ...GROUND,
    backdropOf: cavern,
    solidAt: rockAt,
    brickAt: (level, at) => (isRock(level, at) ? rockAt(level, at) : SLATE_BRICK),
    scenery: sceneryIn({ face: "#1c2c4a", lattice: "#273b5e", edge: "#2f466c" }),
    sprites: {
      ...SPRITE_BY_TILE,
      ...Object.fromEntries(
        [Tile.COIN_BRICK, Tile.POWER_BRICK, Tile.LIFE_BRICK].map((tile) => [
          tile,
          recoloured(SPRITE_BY_TILE[tile], CLAY, SLATE),
        ]),
      ),
    },
    plain: {
      [Tile.EMPTY]: "#182947",
      [Tile.SOLID]: "#62779f",
      [Tile.BRICK]: SLATE.face,
      [Tile.SCENERY]: "#273b5e",
      [Tile.CANNON]: "#bcc4d4",
    },
    hasRoof: true,
    rim: "#b4c8e6",
  },
  castle: {
    ...GROUND,
    backdropOf: hall,
    solidAt: (level, at) => MASONRY[endsAt(level, at, isSolid)],
    scenery: sceneryIn({ face: "#33222e", lattice: "#46303c", edge: "#523945" }),
    plain: {
      [Tile.EMPTY]: "#35222f",
      [Tile.SOLID]: "#9c9394",
      [Tile.SCENERY]: "#523945",
      [Tile.CANNON]: "#bcc4d4",
    },
    hasRoof: true,
    rim: "#e0c6b4",
    pit: { sprite: LAVA, colour: LAVA_COLOUR },
  },
};
