export type { Subject } from "./art/subject.js";
export {
  type Comparison,
  levelsInPage,
  type Report,
  renderComparison,
  renderPlayer,
  renderReport,
} from "./html.js";
export type { ShownLevel } from "./page/page-data.js";
export { describeTerm, orderTerms, TERM_COLUMNS } from "./page/terms.js";
export { renderPng, renderTileset } from "./pictures/png.js";
export { renderScalingChart } from "./pictures/scaling-chart.js";
export { renderSvg } from "./pictures/svg.js";
