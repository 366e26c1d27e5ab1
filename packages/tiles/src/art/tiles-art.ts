import type { Art, Level, Painter, Region, Sprite } from "@evolevel/contract";
import { HERO, TILE } from "@evolevel/toolkit/drawing";
import { FLOOR, type Kind, type Legend, legendOf } from "../legend/legend.js";
import { BOX_ON, rulesOf } from "../rules/turns.js";
import * as Sprites from "./sprites.js";

/** The colour of a box on a target, if the legend has no tile for that. */
const PLACED = "#5fae5a";

function ownSprite({ role, colour }: Kind, tile: number, { walls }: Legend): Sprite {
  if (role === "player") return HERO.right[0];
  if (role) return Sprites.BY_ROLE[role](colour);
  if (walls.includes(tile)) return [...Sprites.wallTop(colour), ...Sprites.wallFace(colour)];
  return tile === FLOOR ? Sprites.floor(colour) : Sprites.token(colour);
}

/** By tile, the sprites to paint from the floor up. This includes the boxes that the rules put on other tiles. */
function layersOf(legend: Legend): Sprite[][] {
  const { kinds } = legend;
  const own = kinds.map((kind, tile) => ownSprite(kind, tile, legend));
  const layers = kinds.map(({ ground }, tile) =>
    [...new Set([FLOOR, ground, tile])].map((layer) => own[layer]),
  );
  const plainBox = kinds.findIndex(({ role }) => role === "box");
  for (const [ground, { role }] of plainBox < 0 ? [] : kinds.entries()) {
    const tile = kinds.findIndex((kind) => kind.role === "box" && kind.ground === ground);
    const box = own[tile] ?? (role === "target" ? Sprites.box(PLACED) : own[plainBox]);
    layers[BOX_ON + ground] = [...layers[ground], box];
  }
  return layers;
}

function artOf(legend: Legend): Art {
  const { kinds, walls, things } = legend;
  const layers = layersOf(legend);
  const stone = kinds.map(({ colour }) => ({ top: Sprites.wallTop(colour), rock: Sprites.rock(colour) }));
  const shadow = Sprites.shadow(kinds[FLOOR].colour);

  function paintTile(painter: Painter, { width, height, tiles }: Level, x: number, y: number): void {
    const isWall = (across: number, down: number): boolean =>
      x + across < 0 ||
      y + down < 0 ||
      x + across >= width ||
      y + down >= height ||
      walls.includes(tiles[(y + down) * width + x + across]);
    const put = (sprite: Sprite): void => painter.sprite(sprite, x * TILE, y * TILE);
    const tile = tiles[y * width + x];
    if (!isWall(0, 0)) {
      const [floor, ...above] = layers[tile];
      for (const sprite of [floor, ...(y > 0 && isWall(0, -1) ? [shadow] : []), ...above]) put(sprite);
    } else if (!isWall(0, 1)) put(layers[tile][1]);
    else
      put(
        stone[tile][
          [-1, 0, 1].every((across) => [-1, 0, 1].every((down) => isWall(across, down))) ? "rock" : "top"
        ],
      );
  }

  return {
    sprites: Object.fromEntries(
      kinds.map(({ name }, tile) => [name, layers[tile].slice(tile === FLOOR ? 0 : 1).flat()]),
    ),
    hasKey: things.some((tile) => !kinds[tile].role),
    rules: rulesOf(legend),
    paint(painter: Painter, { level }, { x, y, width, height }: Region) {
      for (let row = Math.max(0, y); row < Math.min(level.height, y + height); row++)
        for (let column = Math.max(0, x); column < Math.min(level.width, x + width); column++)
          paintTile(painter, level, column, row);
    },
  };
}

/** The studio asks for the art at every stroke, and a painter draws each new sprite object again. */
let latest: { readonly key: string; readonly art: Art } | undefined;

/** A legend without roles is drawn in its colours, with a key that says what they mean. */
const art: Art = {
  hasKey: true,
  forGame(game) {
    const key = JSON.stringify(game?.legend ?? null);
    if (latest?.key !== key) {
      const legend = legendOf(game);
      latest = { key, art: legend.hasRoles ? artOf(legend) : {} };
    }
    return latest.art;
  },
};

export default art;
