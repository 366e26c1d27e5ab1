// The eight kinds of the course framework.
import type { Size } from "@evolevel/contract";
import { fillBox, Tile } from "@evolevel/platformer/search";
import type { Bounds } from "../bounds.js";
import { choice, type Kind, type Property } from "./kind.js";

const MATERIALS = [Tile.COIN_BLOCK, Tile.SOLID, Tile.BRICK];

function row(name: string, variance = ({ height }: Size): number => height / 2): Property {
  return { name, min: 0, max: ({ height }) => height - 2, variance };
}

function tallest({ height, headroom }: Bounds): number {
  return height - headroom;
}

const hole: Kind = {
  name: "hole",
  properties: [{ name: "holeWidth", min: 1, max: ({ widestHole }) => widestHole, variance: () => 4 }],
  draw: (level, x, genome, at) => fillBox(level, x, level.height - 1, genome[at], 1, Tile.EMPTY),
};

const platform: Kind = {
  name: "platform",
  properties: [
    { name: "platformWidth", min: 1, max: ({ widestPlatform }) => widestPlatform, variance: () => 8 },
    row("platformRow", ({ height }) => height),
    choice("platformMaterial", MATERIALS.length),
  ],
  draw: (level, x, genome, at) => fillBox(level, x, genome[at + 1], genome[at], 1, MATERIALS[genome[at + 2]]),
};

const enemy: Kind = {
  name: "enemy",
  properties: [],
  draw: (level, x) => fillBox(level, x, level.height - 2, 1, 1, Tile.ENEMY),
};

const coin: Kind = {
  name: "coin",
  properties: [row("coinRow")],
  draw: (level, x, genome, at) => fillBox(level, x, genome[at], 1, 1, Tile.COIN),
};

const block: Kind = {
  name: "block",
  properties: [row("blockRow"), choice("blockBreaks", 2)],
  draw: (level, x, genome, at) =>
    fillBox(level, x, genome[at], 1, 1, genome[at + 1] ? Tile.BRICK : Tile.SOLID),
};

const questionBlock: Kind = {
  name: "questionBlock",
  properties: [row("questionBlockRow"), choice("questionBlockHasPower", 2)],
  draw: (level, x, genome, at) =>
    fillBox(level, x, genome[at], 1, 1, genome[at + 1] ? Tile.POWER_BLOCK : Tile.COIN_BLOCK),
};

const stairs: Kind = {
  name: "stairs",
  properties: [{ name: "stairsHeight", min: 1, max: tallest, variance: () => 8 }, choice("stairsRise", 2)],
  draw(level, x, genome, at) {
    const steps = genome[at];
    for (let step = 0; step < steps; step++) {
      const rise = genome[at + 1] ? step + 1 : steps - step;
      fillBox(level, x + step, level.height - 1 - rise, 1, rise + 1, Tile.SOLID);
    }
  },
};

/** Only the shaft is drawn. The repair adds the top, or removes a pipe that stands over a hole. */
const pipe: Kind = {
  name: "pipe",
  properties: [{ name: "pipeHeight", min: 2, max: tallest, variance: () => 2 }],
  draw: (level, x, genome, at) =>
    fillBox(level, x, level.height - 1 - genome[at], 1, genome[at], Tile.PIPE_SHAFT),
};

export const CLASSIC_KINDS: readonly Kind[] = [
  hole,
  platform,
  enemy,
  coin,
  block,
  questionBlock,
  stairs,
  pipe,
];
