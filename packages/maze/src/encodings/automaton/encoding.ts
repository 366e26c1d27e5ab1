import type { Encoding, Level } from "@evolevel/contract";
import { createJoinRegions } from "@evolevel/toolkit/grid";
import { GENERATED_SIZES, standardMarks } from "../../marks.js";
import { Flood } from "../../metrics/flood.js";
import { flip, randomBits, rotate } from "../../operators/bits.js";
import { twoPoint, uniform } from "../../operators/crossovers.js";
import { IS_SOLID, OPEN, WALL_TILES } from "../../tiles.js";
import { ONLY_WALLS } from "../invariants.js";
import { PackedAutomaton, RULE_BITS } from "./packed-automaton.js";

function isOneRegion(level: Level): boolean {
  const flood = new Flood(level);
  flood.fill(level);
  return level.tiles.at(-1) === OPEN && flood.reached === level.tiles.filter((tile) => tile === OPEN).length;
}

export const automaton: Encoding<{ steps: number; rulesOnly: boolean }> = {
  description: "a maze as the starting cells and the 18 rule bits of a cellular automaton",
  domain: "maze",
  sizes: GENERATED_SIZES,
  tiles: WALL_TILES,
  parameters: {
    steps: {
      description: "how many steps the automaton runs",
      default: 50,
      min: 0,
      max: 10_000,
      integer: true,
    },
    rulesOnly: { description: "whether the genome is the rules alone, run on a blank grid", default: false },
  },
  create({ steps, rulesOnly }, size) {
    const ruleAt = rulesOnly ? 0 : size.width * size.height;
    const machine = new PackedAutomaton(size);
    const joinRegions = createJoinRegions(size, IS_SOLID);
    return {
      genomeBytes: ruleAt + RULE_BITS,
      marks: standardMarks(size, false),
      decode(genome, { tiles }) {
        for (let at = 0; at < ruleAt; at++) tiles[at] = genome[at];
        machine.run(tiles, genome, ruleAt, steps);
        tiles[0] = OPEN;
        tiles[tiles.length - 1] = OPEN;
        joinRegions(tiles);
      },
    };
  },
  initialisers: { random: randomBits("every bit at random", 0.5) },
  crossovers: { "two-point": twoPoint(1), uniform },
  mutations: { flip: flip(0.005), rotate },
  invariants: { ...ONLY_WALLS, "the exit and every open cell can be reached": isOneRegion },
};
