// The entry point of @evolevel/viewer/parts: what the studio shares with the report. It needs no Node, and may
// change in any release.

export type { Region } from "@evolevel/contract";
export { TILE, wholeOf } from "@evolevel/toolkit/drawing";
export { artOf } from "./art/art-of.js";
export { artOfDomain, artOfExports } from "./art/load.js";
export { TRAIL } from "./art/picture.js";
export type { Subject } from "./art/subject.js";
export { renderDocument } from "./document.js";
export { breakdownTable } from "./page/breakdown.js";
export { canvasPainter, contextOf, createCanvas } from "./page/canvas-painter.js";
export { button, details, element, formatNumber } from "./page/dom.js";
export { isPlayable, Player } from "./page/player/player.js";
export { paintDiscs, playtestFigures } from "./page/playtest.js";
export { fromBase64, readPageData } from "./page/read-data.js";
export { describeTerm, orderTerms } from "./page/terms.js";
export { renderPng, renderTileset } from "./pictures/png.js";
export { renderSvg } from "./pictures/svg.js";
