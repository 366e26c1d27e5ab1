import type { Plugin } from "@evolevel/core";
import manifest from "../package.json" with { type: "json" };
import { platformer } from "./domain.js";

export { drawBlank } from "./blank.js";
export { CLASSIC_WEIGHTS } from "./classic-weights.js";
export { INVARIANTS } from "./invariants.js";
export { repair } from "./repair.js";
export { GENERATED_SIZES } from "./sizes.js";
export { isBlock, isFirm, isPipe } from "./tile-roles.js";
export * as Tile from "./tiles.js";

const plugin: Plugin = {
  name: manifest.name,
  version: manifest.version,
  apiVersion: 1,
  domains: { platformer },
};

export default plugin;
