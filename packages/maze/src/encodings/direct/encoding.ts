import type { Encoding } from "@evolevel/contract";
import { CHECKPOINTS_PARAMETER, GENERATED_SIZES } from "../../marks.js";
import { flip, randomBits } from "../../operators/bits.js";
import { twoPoint, uniform } from "../../operators/crossovers.js";
import { WALL_TILES } from "../../tiles.js";
import type { CellSettings } from "../cell-codec.js";
import { ONLY_WALLS } from "../invariants.js";
import { reroute } from "./reroute.js";
import { createShapedCodec, SHAPE_PARAMETERS, type ShapeSettings } from "./shaped-codec.js";
import { rewire, spanningTree } from "./spanning-tree.js";

export const direct: Encoding<CellSettings & ShapeSettings> = {
  description: "a maze as a bit a cell, set for a wall",
  domain: "maze",
  sizes: GENERATED_SIZES,
  tiles: WALL_TILES,
  parameters: { checkpoints: CHECKPOINTS_PARAMETER, ...SHAPE_PARAMETERS },
  create: createShapedCodec,
  initialisers: { sparse: randomBits("a few walls at random", 0.05), "spanning-tree": spanningTree },
  crossovers: { uniform, "two-point": twoPoint(1) },
  mutations: { flip: flip(0.01), rewire, reroute },
  invariants: ONLY_WALLS,
};
