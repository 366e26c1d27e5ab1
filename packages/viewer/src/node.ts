// The entry point of @evolevel/viewer/node: the viewer for any game, with what needs Node.
export * from "./index.js";
export { bundlePlugins } from "./node/bundle.js";
export { loadArt } from "./node/load-art.js";
