// The entry point of @evolevel/viewer/parts: what the studio shares with the report. It needs no Node, and may
// change in any release.
export { artOf } from "./art/by-domain.js";
export { type Region, type Subject, TILE, wholeOf } from "./art/painter.js";
export { TRAIL } from "./art/picture.js";
export { renderDocument } from "./document.js";
export { breakdownTable } from "./page/breakdown.js";
export { canvasPainter, contextOf, createCanvas } from "./page/canvas-painter.js";
export { button, element, formatNumber } from "./page/dom.js";
export { isPlayable, Player } from "./page/player/player.js";
export { paintDiscs, playtestFigures } from "./page/playtest.js";
export { describeTerm, orderTerms } from "./page/terms.js";
export { renderPng, renderTileset } from "./pictures/png.js";
export { renderSvg } from "./pictures/svg.js";
