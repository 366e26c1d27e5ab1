// The pieces that use the tiles past the course's twelve. One whose tile the game lacks draws a plain one, or nothing.
import { abilitiesOf } from "../physics/abilities.js";
import { type Cast, castOf, perGame } from "../settings.js";
import { COURSE_TILE, TILES } from "../tile-table.js";
import * as Tile from "../tiles.js";
import { fillBox, fillEmpty, groundFloor, Layer, type Piece } from "./piece.js";
import { blockRunOf, drawPatrol, drawPipe, PATROL_PROPERTIES, stepsOf } from "./pieces.js";

/** The enemies that a game has. */
export function enemiesOf({ snails, guards, spikies, hoppers }: Cast): number[] {
  return [
    Tile.ENEMY,
    snails && Tile.SNAIL,
    guards && Tile.GUARD,
    spikies && Tile.SPIKY,
    hoppers && Tile.HOPPER,
    hoppers && snails && Tile.HOPPING_SNAIL,
    hoppers && guards && Tile.HOPPING_GUARD,
    hoppers && spikies && Tile.HOPPING_SPIKY,
  ].filter((tile) => tile !== false);
}

const SQUAD_CHOICES = 16;

/** Those that walk are listed three times, since a level full of hoppers is hard to read. */
const squadsOf = perGame((cast) => {
  const enemies = enemiesOf(cast);
  const walkers = enemies.filter((tile) => !TILES[tile].enemy?.hops);
  return [...walkers, ...enemies, ...walkers];
});

/** A platform on a trunk, over a chasm. */
const treetop: Piece = {
  name: "treetop",
  layer: Layer.GROUND,
  properties: [
    { name: "width", min: 5, max: 8 },
    { name: "rise", min: 2, max: 9 },
    { name: "margin", min: 1, max: 3 },
  ],
  draw(level, x, values, at) {
    const { wide, high } = abilitiesOf(level);
    const { platforms } = castOf(level);
    const margin = wide(values[at + 2]);
    const top = Math.max(2, level.height - 1 - high(values[at + 1]));
    fillBox(level, x, level.height - 1, values[at] + 2 * margin, 1, Tile.EMPTY);
    fillBox(level, x + margin, top, values[at], 1, platforms ? Tile.PLATFORM : Tile.SOLID);
    if (platforms) fillEmpty(level, x + margin + 1, top + 1, values[at] - 2, level.height, Tile.SCENERY);
  },
};

/** A platform over the ground, which the hero may walk in front of or jump up through. */
const terrace: Piece = {
  name: "terrace",
  layer: Layer.STRUCTURES,
  properties: [
    { name: "width", min: 4, max: 9 },
    { name: "isUpstairs", min: 0, max: 1, isChoice: true },
  ],
  draw(level, x, values, at) {
    if (!castOf(level).platforms) return;
    const { tier, jumpHeight } = abilitiesOf(level);
    const rise = Math.min(tier, jumpHeight) * (values[at + 1] ? 2 : 1);
    const top = Math.max(2, level.height - 1 - rise);
    // It covers what was drawn there, and brings its own ground.
    fillBox(level, x, top, values[at], 1, Tile.PLATFORM);
    fillBox(level, x, top + 1, values[at], level.height - 2 - top, Tile.SCENERY);
    fillBox(level, x, level.height - 1, values[at], 1, Tile.SOLID);
  },
};

const hardSteps = stepsOf("hardSteps", (level) => (castOf(level).hardBlocks ? Tile.HARD_BLOCK : Tile.SOLID));

const plantPipe: Piece = {
  name: "plantPipe",
  layer: Layer.STRUCTURES,
  properties: [{ name: "height", min: 2, max: 4 }],
  draw: (level, x, values, at) =>
    drawPipe(level, x, values[at], castOf(level).plants ? Tile.PLANT_PIPE : Tile.PIPE_TOP),
};

const cannon: Piece = {
  name: "cannon",
  layer: Layer.STRUCTURES,
  properties: [{ name: "height", min: 1, max: 3 }],
  draw(level, x, values, at) {
    const height = Math.min(values[at], abilitiesOf(level).jumpHeight);
    if (castOf(level).cannons) fillBox(level, x, level.height - 1 - height, 1, height, Tile.CANNON);
  },
};

const spikeRow: Piece = {
  name: "spikeRow",
  layer: Layer.ACTORS,
  properties: [{ name: "width", min: 2, max: 4 }],
  draw(level, x, values, at) {
    const width = abilitiesOf(level).wide(values[at]);
    if (castOf(level).spikes) fillEmpty(level, x, groundFloor(level, x) - 1, width, 1, Tile.SPIKES);
  },
};

const FILLED_PATTERNS: readonly ((place: number, length: number) => number)[] = [
  (place, length) => (place === length - 1 ? Tile.COIN_BRICK : Tile.BRICK),
  (place, length) => (place === length >> 1 ? Tile.POWER_BRICK : Tile.BRICK),
  (place) => (place % 2 === 1 ? Tile.COIN_BLOCK : place === 0 ? Tile.COIN_BRICK : Tile.BRICK),
  (place, length) => (place === 0 && length > 5 ? Tile.LIFE_BRICK : Tile.BRICK),
];

const brickRun = blockRunOf("brickRun", FILLED_PATTERNS, (level, tile) =>
  castOf(level).filledBricks ? tile : COURSE_TILE[tile],
);

const secret: Piece = {
  name: "secret",
  layer: Layer.BLOCKS,
  properties: [{ name: "hasLife", min: 0, max: 1, isChoice: true }],
  draw(level, x, values, at) {
    const y = groundFloor(level, x) - abilitiesOf(level).tier;
    if (castOf(level).hiddenBlocks)
      fillEmpty(level, x, y, 1, 1, values[at] ? Tile.HIDDEN_LIFE : Tile.HIDDEN_COIN);
  },
};

const squad: Piece = {
  name: "squad",
  layer: Layer.ACTORS,
  properties: [...PATROL_PROPERTIES, { name: "kind", min: 0, max: SQUAD_CHOICES - 1, isChoice: true }],
  draw(level, x, values, at) {
    const squads = squadsOf(level);
    drawPatrol(level, x, values, at, squads[values[at + PATROL_PROPERTIES.length] % squads.length]);
  },
};

/** A genome stores a piece's place here, so new ones go at the end. */
export const CAST_PIECES: readonly Piece[] = [
  treetop,
  terrace,
  hardSteps,
  plantPipe,
  cannon,
  spikeRow,
  brickRun,
  secret,
  squad,
];

/** How often `adventure` picks each piece, of these and of the plain ones. */
export const ADVENTURE_WEIGHTS: Readonly<Record<string, number>> = {
  pit: 2,
  ledge: 1,
  pillar: 0.2,
  lowPipe: 1.2,
  blockRun: 2,
  coinRun: 2,
  treetop: 2,
  terrace: 1,
  hardSteps: 1.2,
  plantPipe: 1,
  cannon: 0.7,
  spikeRow: 0.8,
  brickRun: 1,
  secret: 0.4,
  squad: 4,
};
