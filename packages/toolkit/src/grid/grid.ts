// The entry point of @evolevel/toolkit/grid.
export { Flood, movesWhere, UNREACHED } from "./flood.js";
export { createJoinRegions } from "./join-regions.js";
export { imagesOf, SYMMETRY } from "./symmetry.js";
