export type { Subject } from "./art/painter.js";
export { type Report, renderPlayer, renderReport, type ShownLevel } from "./html.js";
export { renderPng, renderTileset } from "./pictures/png.js";
export { renderSvg } from "./pictures/svg.js";
