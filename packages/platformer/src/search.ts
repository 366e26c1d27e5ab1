// The entry point of @evolevel/platformer/search: all that a worker thread or an encoding needs of the game.
import type { Plugin } from "@evolevel/contract";
import manifest from "../package.json" with { type: "json" };
import { adventure } from "./design/adventure-fitness.js";
import { design } from "./design/design-fitness.js";
import { platformer } from "./search-domain.js";

export { drawBlank } from "./blank.js";
export { CLASSIC_WEIGHTS } from "./classic-weights.js";
export { DEMES_PER_LEVEL, DESIGN_SEARCH } from "./design/design-search.js";
export { mixedKinds } from "./design/mixed-kinds.js";
export { REPAIRED_LEVEL } from "./invariants.js";
export { LEVEL_KINDS, type LevelKind } from "./level-kind.js";
export { fillBox, type Piece } from "./pieces/piece.js";
export { PIECE_WEIGHTS, PIECES } from "./pieces/pieces.js";
export { repair } from "./repair.js";
export { SECTION_PROPERTIES, SectionPainter } from "./sections/sections.js";
export { THEMES_PER_KIND } from "./sections/themes.js";
export { GENERATED_SIZES } from "./sizes.js";
export { isBlock, isFirm, isPipe } from "./tile-roles.js";
export { COURSE_TILE } from "./tile-table.js";
export * as Tile from "./tiles.js";

const plugin: Plugin = {
  name: manifest.name,
  version: manifest.version,
  apiVersion: 1,
  givesWay: ["adventure"],
  domains: { platformer },
  fitnessFunctions: { design, adventure },
};

export default plugin;
