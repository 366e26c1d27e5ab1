// The entry point of @evolevel/platformer/physics. It imports nothing from Node, so a browser runs the same
// physics that `verify` searches.
export { TILESET } from "../formats/tileset.js";
export { isRightOfPipe } from "../pipes.js";
export { TILE_PIXELS } from "../sizes.js";
export * as Tile from "../tiles.js";
export { enemyAt } from "./enemy.js";
export { type Game, startGame, stepGame } from "./game.js";
export { JUMP, LEFT, parseKeys, RIGHT, RUN } from "./keys.js";
export { createStage, type Stage, TICKS_PER_SECOND } from "./stage.js";
