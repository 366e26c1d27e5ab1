// The entry point of @evolevel/formats. It imports nothing from Node.
export { formatsOf, impliedFormat } from "./formats-of.js";
export { type MapSyntax, mapSyntaxOf } from "./grid/map-syntax.js";
export { isMarkup } from "./grid/sheet.js";
export { checkBrackets, isJson, type Json, objectsIn, parseJson, quote } from "./json/json.js";
export { checkKeys, checkLimit, checkNodes, DEEPEST_NODE, formatCount } from "./json/limits.js";
export { parseLegend } from "./parse-legend.js";
export * from "./text-grid.js";
export { exportLevel, formatNamed, type Writing, writeLevel } from "./write-level.js";
