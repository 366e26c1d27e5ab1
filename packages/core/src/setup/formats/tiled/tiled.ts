// The entry point of @evolevel/core/tiled. It imports nothing from Node.
export { mapFormats } from "./map-formats.js";
export type { MappedTileset } from "./model.js";
export { resolveTileset } from "./resolve-tileset.js";
export { writeMap } from "./write-map.js";
