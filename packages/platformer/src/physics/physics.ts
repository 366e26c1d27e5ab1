// The entry point of @evolevel/platformer/physics. It imports nothing from Node, so a browser runs the same
// physics that `verify` searches.
export { TILESET } from "../formats/tileset.js";
export { kindOf, type LevelKind } from "../level-kind.js";
export { isRightOfPipe } from "../pipes.js";
export { type HeroSettings, USUAL_SETTINGS } from "../settings.js";
export { TILE_PIXELS } from "../sizes.js";
export { TILES, type TileRow } from "../tile-table.js";
export * as Tile from "../tiles.js";
export { enemyAt } from "./enemy.js";
export { type Game, startGame, stepGame } from "./game.js";
export { plantHeightAt, shotAt } from "./hazards.js";
export { JUMP, LEFT, parseKeys, RIGHT, RUN } from "./keys.js";
export { TICKS_PER_SECOND } from "./motion.js";
export { createStage, type Stage } from "./stage.js";
