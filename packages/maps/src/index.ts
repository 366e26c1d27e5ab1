// The entry point of @evolevel/maps. It imports nothing from Node.

export { mapsPlugin } from "./plugin.js";
export { mapFormats } from "./tiled/map-formats.js";
export type { MappedTileset } from "./tiled/model.js";
export { writeMap } from "./tiled/write-map.js";
