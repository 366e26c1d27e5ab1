// The entry point of @evolevel/toolkit/drawing.
export { between, follow } from "./camera.js";
export { paintLegend, wholeOf } from "./legend-colours.js";
export { HERO, heroOf } from "./robot.js";
export { bevelled, mirrored, moved, pixels, recoloured, TILE, type Walk } from "./sprite.js";
