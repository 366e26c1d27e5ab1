// The entry point of @evolevel/core/tiled: writing Tiled maps from a program.
export { type MappedTileset, mapFormats, writeMap } from "@evolevel/maps";
export { resolveTileset } from "@evolevel/maps/resolve-tileset";
