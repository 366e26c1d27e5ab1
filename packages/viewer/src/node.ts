// The entry point of @evolevel/viewer/node: the viewer for any game, with what needs Node.
export * from "./index.js";
export { bundlePlugins } from "./node/bundle.js";
export { loadArt } from "./node/load-art.js";
export { packLevel, unpackLevel } from "./node/packed-level.js";
export type { PackedLevel } from "./page/page-data.js";
