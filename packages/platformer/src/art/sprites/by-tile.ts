import type { Sprite } from "@evolevel/contract";
import { HERO } from "@evolevel/toolkit/drawing";
import { Tile } from "../../physics/physics.js";
import * as Blocks from "./blocks.js";
import { ENEMIES } from "./enemies.js";
import { FLAG, POLE } from "./flag.js";
import { STONE } from "./ground.js";
import * as Hazards from "./hazards.js";
import { COIN } from "./pickups.js";
import * as Pipes from "./pipes.js";
import { PLATFORMS, SCENERY } from "./platforms.js";

/** How each tile looks by itself, with nothing hidden. */
export const SPRITE_BY_TILE: Readonly<Record<number, Sprite>> = {
  [Tile.SOLID]: STONE,
  [Tile.BRICK]: Blocks.BRICK,
  [Tile.COIN_BLOCK]: Blocks.COIN_BLOCK,
  [Tile.POWER_BLOCK]: Blocks.POWER_BLOCK,
  [Tile.COIN]: COIN,
  [Tile.PIPE_TOP]: Pipes.TOP_LEFT,
  [Tile.PIPE_SHAFT]: Pipes.SHAFT_LEFT,
  [Tile.START]: HERO.right[0],
  [Tile.FLAG_TOP]: FLAG,
  [Tile.FLAG_POLE]: POLE,
  [Tile.PIPE_TOP_RIGHT]: Pipes.TOP_RIGHT,
  [Tile.PIPE_SHAFT_RIGHT]: Pipes.SHAFT_RIGHT,
  [Tile.PIPE_TOP_LEFT]: Pipes.TOP_LEFT,
  [Tile.PIPE_SHAFT_LEFT]: Pipes.SHAFT_LEFT,
  [Tile.NARROW_PIPE_TOP]: Pipes.NARROW_TOP,
  [Tile.NARROW_PIPE_SHAFT]: Pipes.NARROW_SHAFT,
  [Tile.PLATFORM]: PLATFORMS[0],
  [Tile.SCENERY]: SCENERY[0],
  [Tile.HARD_BLOCK]: Blocks.HARD_BLOCK,
  [Tile.USED_BLOCK]: Blocks.SPENT_BLOCK,
  [Tile.COIN_BRICK]: Blocks.filledBrick("coin"),
  [Tile.POWER_BRICK]: Blocks.filledBrick("power"),
  [Tile.LIFE_BRICK]: Blocks.filledBrick("life"),
  [Tile.HIDDEN_COIN]: Blocks.hiddenBlock("coin"),
  [Tile.HIDDEN_LIFE]: Blocks.hiddenBlock("life"),
  [Tile.CANNON]: Hazards.CANNON,
  [Tile.CANNON_BASE]: Hazards.CANNON_BASE,
  [Tile.PLANT_PIPE]: Hazards.PLANT_PIPE,
  [Tile.SPIKES]: Hazards.SPIKES,
  ...Object.fromEntries(Object.entries(ENEMIES).map(([tile, { left }]) => [tile, left[0]])),
};
