// The entry point of @evolevel/maze/rules. It imports nothing from Node, so a browser can walk a maze.
export { checkpointsOf, entranceOf, exitOf } from "./marks.js";
export { canPass, isChromatic, WALL } from "./tiles.js";
export { walk } from "./walk.js";
