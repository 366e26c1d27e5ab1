// The entry point of @evolevel/viewer. Released programs name a built-in game without giving its art, so this file
// adds the art to their calls. It is the only place where the viewer meets a game, and none of our packages uses it.
import maze from "@evolevel/maze/art";
import platformer from "@evolevel/platformer/art";
import { TILE_PIXELS, TILES, TILESET } from "@evolevel/platformer/physics";
import tiles from "@evolevel/tiles/art";
import * as viewer from "../src/index.ts";

export * from "../src/index.ts";

const BUILT_IN = new Map(Object.entries({ platformer, maze, tiles }));
const USUAL_TILESET = { name: TILESET.image, domain: "platformer", tileSize: TILE_PIXELS };

const withArt = (subject) => ({ ...subject, art: subject.art ?? BUILT_IN.get(subject.domain) });
const withLevelsArt = (page) => ({ ...page, levels: page.levels.map(withArt) });

export const renderPng = (subject, solution) => viewer.renderPng(withArt(subject), solution);
export const renderSvg = (subject, solution) => viewer.renderSvg(withArt(subject), solution);
export const renderPlayer = (title, levels) => viewer.renderPlayer(title, levels.map(withArt));
export const renderReport = (report) => viewer.renderReport(withLevelsArt(report));
export const renderComparison = (comparison) => viewer.renderComparison(withLevelsArt(comparison));
export const renderTileset = (options = USUAL_TILESET) =>
  viewer.renderTileset(withArt(options.domain === "platformer" ? { ...options, legend: TILES } : options));
